import { AgentSettings, ReasoningEffort, VerifyPlan } from '@codeforge/contract';
import { z } from 'zod';
import { Cli, Globs, Model, listOf, oneOf, settings } from './policy-schema.ts';
import { readSections } from './policy-sections.ts';

const INDENTED = 'must hold settings as indented "key: value" lines';

const Figure = z
  .string({ error: 'must be a number' })
  .regex(/^\d+(\.\d+)?$/, 'must be a number')
  .transform(Number)
  .optional();
const Scripts = listOf(z.string({ error: 'must be a command; quote one that holds ": "' }));

const Task = settings(
  {
    cli: Cli.optional(),
    model: Model.optional(),
    reasoning_effort: oneOf(ReasoningEffort.options).optional(),
    instructions: z.string({ error: 'must be the text to give' }).trim().optional(),
    timeout_seconds: Figure,
    max_turns: Figure,
    max_tokens: Figure,
    max_budget_usd: Figure,
  },
  INDENTED,
)
  .transform(({ model, ...rest }): AgentSettings => ({
    ...rest,
    ...(model && { ai_model: model }),
  }))
  .pipe(AgentSettings);

const Verify = settings(
  {
    setup: Scripts.optional(),
    commands: Scripts.default([]),
    max_repairs: Figure,
    protect: Globs.optional(),
  },
  INDENTED,
)
  .transform((plan): VerifyPlan => plan)
  .pipe(VerifyPlan);

const Sections = z.object({ task: Task.optional(), verify: Verify.optional() });

export type TaskPolicy =
  | { status: 'read'; settings: AgentSettings & { verify?: VerifyPlan } }
  | { status: 'faulty'; problems: string[] };

/**
 * Reads `task:` and `verify:`. An unknown section is an error, because it may be a misspelt
 * `verify`.
 */
export function readTaskPolicy(bytes: Uint8Array): TaskPolicy {
  const { settings: read, problems } = readSections(bytes, Sections);
  // Dropping the zero bytes lets the pattern find these words in UTF-16 as well as in UTF-8.
  const hasSection = /\b(verify|task)["']?\s*:/.test(Buffer.from(bytes.filter(Boolean)).toString());
  if (!read && !hasSection) return { status: 'read', settings: {} };
  if (!read || problems.length > 0) return { status: 'faulty', problems };
  const { task, verify } = read;
  return { status: 'read', settings: { ...task, ...(verify && { verify }) } };
}
