import { parseExplained } from '@codeforge/contract';
import { CodeForgeError, tryParseJson } from '@codeforge/runtime';
import type { z } from 'zod';

export interface Delivery {
  header: (name: string) => string | undefined;
  /** The bytes as they arrived. A signature holds for these only. */
  body: Buffer;
}

/** A pull request that may have code that was not reviewed. */
export interface PullRequestEvent {
  kind: 'pull_request';
  /** The base repository's, also for a fork. */
  repoUrl: string;
  number: number;
  isDraft: boolean;
  headCommit: string;
  headBranch: string;
  baseBranch: string;
}

export type ForgeEvent = PullRequestEvent | { kind: 'other'; reason: string };

export interface WebhookReader {
  verify(delivery: Delivery, secret: string): boolean;
  read(delivery: Delivery): ForgeEvent;
}

export function parsePayload<Schema extends z.ZodType>(
  schema: Schema,
  json: string,
): z.output<Schema> {
  const payload = tryParseJson(json);
  if (payload === undefined)
    throw new CodeForgeError('invalid_input', 'the body is not valid JSON');
  const parsed = parseExplained(schema, payload, 'body');
  if (!parsed.ok)
    throw new CodeForgeError('invalid_input', parsed.message, { fields: parsed.fields });
  return parsed.value;
}
