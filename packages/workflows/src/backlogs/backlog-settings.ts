import { CliName, commaList, withoutBlanks } from '@codeforge/contract';
import { z } from 'zod';

const DAY_MS = 86_400_000;
const KEY_REFERENCE = /^\$(?:[\w-]{1,100}|\{[\w-]{1,100}\})$/;

function wholeNumber(min: number, max: number): z.ZodInt {
  const problem = `must be a whole number from ${min} to ${max}`;
  return z.int(problem).min(min, problem).max(max, problem);
}

const Limit = wholeNumber(1, 1000);

/** Reads a limit by state. A wrong one only causes a warning, so the schema takes any value there. */
export function findStateLimit(value: unknown): number | undefined {
  return Limit.safeParse(typeof value === 'string' ? Number(value) : value).data;
}

const Word = z.string().trim().min(1).max(255);
const Words = commaList(z.array(Word).max(20));
const Script = z
  .string()
  .max(20_000)
  .refine((text) => !text.includes('\0'), 'holds a NUL')
  .optional();

/** Every key of the front matter that has an effect, by section. */
export const SECTIONS = {
  tracker: z.object({
    kind: z.preprocess(
      (value) => (typeof value === 'string' ? value.toLowerCase() : value),
      z.enum(['linear', 'github', 'gitlab']),
    ),
    api_key: z
      .string()
      .trim()
      .regex(
        KEY_REFERENCE,
        'must be $NAME, the name of a stored key; revoke a token that was committed',
      )
      .transform((reference) => reference.replaceAll(/[${}]/g, ''))
      .optional(),
    project_slug: Word.optional(),
    active_states: Words.default(['Todo', 'In Progress']),
    terminal_states: Words.default(['Closed', 'Cancelled', 'Canceled', 'Duplicate', 'Done']),
    required_labels: Words.default([]),
    handoff_state: Word.optional(),
  }),
  polling: z.object({ interval_ms: wholeNumber(1000, DAY_MS).default(30_000) }),
  hooks: z.object({
    after_create: Script,
    before_run: Script,
    after_run: Script,
    timeout_ms: wholeNumber(1, DAY_MS).default(60_000),
  }),
  agent: z.object({
    cli: CliName.optional(),
    max_concurrent_agents: Limit.default(10),
    max_concurrent_agents_by_state: z
      .record(z.string(), z.unknown())
      .default({})
      .transform(
        (limits) =>
          new Map(
            Object.entries(limits).flatMap(([state, value]) => {
              const limit = findStateLimit(value);
              return limit ? [[state.trim().toLowerCase(), limit] as const] : [];
            }),
          ),
      ),
    max_retry_backoff_ms: wholeNumber(1, DAY_MS).default(300_000),
    max_attempts: Limit.default(5),
  }),
  codex: z.object({ turn_timeout_ms: wholeNumber(1, DAY_MS).optional() }),
};

function section<Schema extends z.ZodType>(schema: Schema): z.ZodPreprocess<Schema> {
  return z.preprocess((value) => withoutBlanks(value ?? {}), schema);
}

type TrackerSettings = z.infer<typeof SECTIONS.tracker>;

function findTrackerProblem(tracker: TrackerSettings): [keyof TrackerSettings, string] | undefined {
  const { kind, project_slug, active_states, handoff_state } = tracker;
  const handoff = handoff_state?.toLowerCase();
  if (active_states.some((state) => state.toLowerCase() === handoff))
    return ['handoff_state', 'must not be one of the active states'];
  if (kind === 'linear')
    return project_slug ? undefined : ['project_slug', 'field is required for Linear'];
  if (/^(open|opened|closed)$/.test(handoff ?? '')) return ['handoff_state', 'must be a label'];
  if (active_states.some((state) => state.includes(',')))
    return ['active_states', 'a forge cannot be asked for a label with a comma'];
  return undefined;
}

export const BacklogSettings = z.object({
  tracker: section(
    SECTIONS.tracker.superRefine((tracker, context) => {
      const [key, message] = findTrackerProblem(tracker) ?? [];
      if (key) context.addIssue({ code: 'custom', path: [key], message });
    }),
  ),
  polling: section(SECTIONS.polling),
  hooks: section(SECTIONS.hooks),
  agent: section(SECTIONS.agent),
  codex: section(SECTIONS.codex),
});
export type BacklogSettings = z.infer<typeof BacklogSettings>;
