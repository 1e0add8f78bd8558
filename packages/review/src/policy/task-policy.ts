import type { AgentSettings, Environment, VerifyPlan } from '@codeforge/contract';
import { bounded } from '@codeforge/runtime/basics';
import { z } from 'zod';
import { EnvironmentSettings, TaskSettings, VerifySettings } from './policy-schema.ts';
import { readSections } from './policy-sections.ts';

const Misplaced = z
  .never({ error: 'is under "review:", where it has no effect; unindent it' })
  .optional();

const Sections = z.object({
  task: TaskSettings.optional(),
  environment: EnvironmentSettings.optional(),
  verify: VerifySettings.optional(),
  // Mistakes under `review:` stop no task, unless they would hide its checks.
  review: z
    .union([
      z.object({ environment: Misplaced, verify: Misplaced, commands: Misplaced }),
      z.string(),
      z.array(z.unknown()),
    ])
    .optional(),
});

export type TaskPolicy =
  | { status: 'read'; settings: AgentSettings & { environment?: Environment; verify?: VerifyPlan } }
  | { status: 'faulty'; problems: string[] };

/**
 * Reads `task:`, `environment:` and `verify:`. An unknown section is an error, because it may be a misspelt
 * `verify`.
 */
export function readTaskPolicy(bytes: Uint8Array): TaskPolicy {
  const { settings: read, problems } = readSections(bytes, Sections);
  // Dropping the zero bytes lets the pattern find these words in UTF-16 as well as in UTF-8.
  const text = Buffer.from(bytes.filter(Boolean)).toString();
  if (!read && !/\b(verify|task|environment|commands|protect)["']?\s*:|^\W?verify\b/im.test(text))
    return { status: 'read', settings: {} };
  if (!read || problems.length > 0) return { status: 'faulty', problems };
  const { task: { model, ...task } = {}, environment, verify } = read;
  return {
    status: 'read',
    settings: {
      ...task,
      ...(model && { ai_model: model }),
      ...(environment && { environment }),
      ...(verify && { verify }),
    },
  };
}

export const readTaskPolicyBounded = bounded(import.meta.url, readTaskPolicy, {
  problem: 'it takes too much time or memory to read',
});
