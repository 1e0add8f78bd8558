import { CliName, Glob, ModelName, Severity } from '@codeforge/contract';
import { z } from 'zod';

export function oneOf<const Word extends string>(words: Word[]): z.ZodType<Word> {
  return z
    .string({ error: `must be one of ${words.join(', ')}` })
    .trim()
    .toLowerCase()
    .pipe(z.enum(words, { error: `must be one of ${words.join(', ')}` }));
}

export function settings<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
  otherwise: string,
): z.ZodObject<Shape, z.core.$strict> {
  const unknown = `unknown key; the keys here are ${Object.keys(shape).join(', ')}`;
  return z.strictObject(shape, {
    error: ({ code }) => (code === 'unrecognized_keys' ? unknown : otherwise),
  });
}

export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));
}

const Switch = z.stringbool({ error: 'must be true or false' });
const WholeSeconds = z
  .string({ error: 'must be a number of seconds' })
  .regex(/^[1-9]\d{0,8}$/, 'must be a number of seconds')
  .transform(Number);
export const Cli = oneOf(CliName.options);
export const Model = z.string({ error: 'is not a model name' }).pipe(ModelName);

/** Accepts a list of globs, or a block of text with one glob on each line as in .gitignore. */
export const Globs = z.preprocess(
  (value) => (typeof value === 'string' ? value.split('\n').filter(Boolean) : value),
  listOf(Glob),
);

const Instruction = z.preprocess(
  (value) => (typeof value === 'string' ? { text: value } : value),
  settings(
    { paths: Globs.optional(), text: z.string({ error: 'must be the text to give' }).trim() },
    'must be text, or have "text" and "paths"',
  ),
);

/** `true` asks for a second opinion without choosing a CLI or a model. */
const SecondOpinion = z.preprocess(
  (value) => {
    const { data } = Switch.safeParse(value);
    return data === undefined ? value : data ? {} : null;
  },
  settings(
    { cli: Cli.optional(), model: Model.optional() },
    'must be true or false, or have "cli" or "model"',
  ).nullable(),
);

/**
 * The settings under `review:`. Every scalar arrives as text, so a model named `4.10` does not
 * become `4.1`.
 */
export const PolicySettings = settings(
  {
    ignore: Globs.default([]),
    instructions: listOf(Instruction).default([]),
    min_severity: oneOf(Severity.options).default('suggestion'),
    block_on: oneOf([...Severity.options, 'never']).optional(),
    approve: Switch.default(true),
    cli: Cli.optional(),
    model: Model.optional(),
    second_opinion: SecondOpinion.optional(),
    timeout_seconds: WholeSeconds.optional(),
  },
  'must hold settings as indented "key: value" lines',
);
export type PolicySettings = z.infer<typeof PolicySettings>;
