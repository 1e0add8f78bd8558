import { z } from 'zod';
import { Message } from '../fields.ts';
import { Finding, ReviewResult } from '../review-result.ts';
import { Profile } from '../routes/profiles.ts';
import { Repository, SentryObject } from '../routes/providers.ts';
import { ErrorBody, type Route } from '../routes/route.ts';
import { Team, TeamToken } from '../routes/teams.ts';
import { PostedReviewAnswer, PullRequestAnswer } from '../task-answers.ts';
import { CliName, TaskConfig, TaskRequest, TaskType } from '../task-request.ts';
import { TaskStatus } from '../task-status.ts';
import { ChangesSummary, Iteration, Task, TaskSummary, Usage } from '../task.ts';
import { Verification } from '../verification.ts';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

const SHARED_REQUESTS = { TaskRequest };

const SHARED_ANSWERS = {
  ChangesSummary,
  CliName,
  ErrorBody,
  Finding,
  Iteration,
  Message,
  PostedReviewAnswer,
  Profile,
  PullRequestAnswer,
  Repository,
  ReviewResult,
  SentryObject,
  Task,
  TaskConfig,
  TaskStatus,
  TaskSummary,
  TaskType,
  Team,
  TeamToken,
  Usage,
  Verification,
};

export interface Components {
  schemas: Record<string, JsonSchema>;
  refer(schema: z.ZodType): { $ref: string };
}

export const CONVERSION = { target: 'openapi-3.0', unrepresentable: 'any' } as const;

const uri = (name: string): string => `#/components/schemas/${name}`;

/** A schema that has several names keeps the first. */
function convert(named: [string, z.ZodType][], io: 'input' | 'output'): Components {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of named) if (!registry.has(schema)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, {
    ...CONVERSION,
    io,
    uri,
    override({ jsonSchema }) {
      // Responses gain fields over time, so a generated client must not reject unknown ones.
      if (io === 'output' && jsonSchema.additionalProperties === false) {
        delete jsonSchema.additionalProperties;
      }
    },
  });
  for (const schema of Object.values(schemas)) delete schema.$id;
  return { schemas, refer: (schema) => ({ $ref: uri(String(registry.get(schema)?.id)) }) };
}

/**
 * Names every request and response schema after its operation, unless the schema is shared.
 * Requests and responses are converted separately, because a field with a default is optional in a
 * request but always present in a response.
 */
export function nameSchemas(routes: Record<string, Route>): {
  requests: Components;
  answers: Components;
} {
  const requests: [string, z.ZodType][] = Object.entries(SHARED_REQUESTS);
  const answers: [string, z.ZodType][] = Object.entries(SHARED_ANSWERS);
  for (const [operation, route] of Object.entries(routes)) {
    const name = operation.charAt(0).toUpperCase() + operation.slice(1);
    if (route.body) requests.push([`${name}Body`, route.body]);
    Object.entries(route.answers).forEach(([status, answer], index) => {
      if (answer instanceof z.ZodType)
        answers.push([`${name}${index ? status : ''}Response`, answer]);
    });
  }
  return { requests: convert(requests, 'input'), answers: convert(answers, 'output') };
}

/** Keeps only the components that `user` refers to, directly or indirectly. */
export function keepUsed<Part>(
  kind: string,
  parts: Record<string, Part>,
  user: unknown,
): Record<string, Part> {
  const used = new Set<string>();
  const visit = (value: unknown): void => {
    const references = new RegExp(`"#/components/${kind}/(\\w+)"`, 'g');
    for (const [, name = ''] of JSON.stringify(value ?? null).matchAll(references)) {
      if (used.has(name)) continue;
      used.add(name);
      visit(parts[name]);
    }
  };
  visit(user);
  return Object.fromEntries(Object.entries(parts).filter(([name]) => used.has(name)));
}
