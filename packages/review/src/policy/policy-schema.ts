import {
  AgentSettings,
  CliName,
  EnvironmentRequest,
  Glob,
  ModelName,
  ReasoningEffort,
  Severity,
  VerifyRequest,
  globList,
  withoutUnset,
} from '@codeforge/contract';
import { z } from 'zod';

const INDENTED = 'must hold settings as indented "key: value" lines';

function oneOf<const Word extends string>(words: Word[]): z.ZodType<Word> {
  return z.preprocess(
    (value) => (typeof value === 'string' ? value.trim().toLowerCase() : value),
    z.enum(words, { error: `must be one of ${words.join(', ')}` }),
  );
}

function settings<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodPreprocess<z.ZodObject<Shape, z.core.$strict>> {
  const unknown = `unknown key; the keys here are ${Object.keys(shape).join(', ')}`;
  const error = ({ code }: { code?: string }): string =>
    code === 'unrecognized_keys' ? unknown : INDENTED;
  return z.preprocess(withoutUnset, z.strictObject(shape, { error }));
}

const Cli = oneOf(CliName.options);
const Globs = globList(z.array(Glob));
const Switch = z.boolean({ error: 'must be true or false' });
const Text = z.string({ error: 'must be the text to give' }).trim();

const Instruction = z.union([Text, settings({ paths: Globs.optional(), text: Text })], {
  error: 'must be text, or have "text" and "paths"',
});

/** `true` asks for a second opinion without choosing a CLI or a model. */
const SecondOpinion = z.union(
  [Switch, settings({ cli: Cli.optional(), model: ModelName.optional() })],
  {
    error: 'must be true or false, or have "cli" or "model"',
  },
);

const { timeout_seconds, max_turns, max_tokens, max_budget_usd } = AgentSettings.shape;

/** The settings under `review:`. */
export const PolicySettings = settings({
  ignore: Globs.default([]).describe('Files that are not reviewed, as in .gitignore'),
  instructions: z
    .union([z.array(Instruction.nullable()), Text.transform((text) => [text])])
    .default([])
    .describe('Text for the reviewer, for all files or for some `paths`'),
  min_severity: oneOf(Severity.options).default('suggestion').describe('The least to post'),
  block_on: oneOf([...Severity.options, 'never'])
    .optional()
    .describe("The least severity that blocks. Unset, the model's verdict decides"),
  approve: Switch.default(true).describe('Whether to approve at all'),
  cli: Cli.optional(),
  model: ModelName.optional(),
  second_opinion: SecondOpinion.optional().describe('Another agent confirms or drops each finding'),
  timeout_seconds,
});
export type PolicySettings = z.infer<typeof PolicySettings>;

/** The settings under `task:`. */
export const TaskSettings = settings({
  cli: Cli.optional(),
  model: ModelName.optional(),
  reasoning_effort: oneOf(ReasoningEffort.options).optional(),
  instructions: Text.max(20_000).optional().describe('Given to the agent before the prompt'),
  timeout_seconds,
  max_turns,
  max_tokens,
  max_budget_usd,
});

const { setup, commands, ...limits } = VerifyRequest.out.shape;

/** The settings under `verify:`. */
export const VerifySettings = settings({ setup, commands: commands.prefault([]), ...limits });

/** The settings under `environment:`. */
export const EnvironmentSettings = settings(EnvironmentRequest.out.shape);

export const PolicyFile = z.strictObject({
  review: PolicySettings.optional().describe('How pull requests are reviewed'),
  task: TaskSettings.optional().describe('Defaults for tasks on this repository'),
  environment: EnvironmentSettings.optional().describe('How a checkout is made ready to work in'),
  verify: VerifySettings.optional().describe("The checks that a task's changes must pass"),
});
