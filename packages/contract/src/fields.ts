import { z } from 'zod';

export const MAX_PROMPT_BYTES = 100 * 1024;
/** This is the largest value of Postgres's `integer` type. */
const MAX_INTEGER = 2 ** 31 - 1;

export function withoutBlanks(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).filter(([, v]) => v !== null && v !== ''));
}

/** Clients in Go send 0 for a number that they leave unset, and 0 can mean nothing else in these. */
const UNSET_AT_ZERO = /^(timeout_seconds|max_turns|max_tokens|max_budget_usd|pr_number)$/;

export function withoutUnset(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(([key, v]) => v !== 0 || !UNSET_AT_ZERO.test(key));
  return withoutBlanks(Object.fromEntries(entries));
}

/**
 * Builds the schema of an object that a client sends. Many serializers write `null` or `""` for
 * "unset", so both count as absent. Unknown keys are rejected, so that a misspelled limit is not
 * read as no limit.
 */
export function requestObject<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodPreprocess<z.ZodObject<Shape, z.core.$strict>> {
  return z.preprocess(withoutUnset, z.strictObject(shape));
}

/** Builds the schema of a list that may also be written as one text, with commas between its items. */
export function commaList<List extends z.ZodArray>(list: List): z.ZodPreprocess<List> {
  const split = (text: string): string[] => text.split(',').flatMap((part) => part.trim() || []);
  return z.preprocess((value) => (typeof value === 'string' ? split(value) : value), list);
}

/** Matches a variable that a shell, Compose, Kubernetes, Helm or Windows should have expanded. */
const PLACEHOLDER =
  /\$\{[A-Za-z_][\w:?=+-]*\}|^\$\{.*\}$|^\$\(\w+\)$|^\$[A-Z_]{4}[A-Z\d_]*$|^\{\{.*\}\}$|^%[A-Z_]{4,}%$/;

export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text.trim());
}

export const Timestamp = z.iso.datetime();

/** A time that a client sends. */
export const DateTime = z.iso
  .datetime({ offset: true, error: 'must be a time such as 2026-03-01T00:00:00Z' })
  .refine((text) => text >= '1970', 'must be in 1970 or later')
  .transform((text) => new Date(text));

export const PositiveInteger = z
  .int()
  .min(1, 'must be 1 or more; leave it out for the default')
  .max(MAX_INTEGER);
export const Message = z.object({ message: z.string() });

export const Name = z
  .string()
  .max(100)
  .regex(/^[a-zA-Z0-9_-]+$/, 'may hold only letters, digits, "_" and "-"');

/** The path parameters of a resource that is addressed by name. */
export const Named = z.object({ name: Name });

export const Prompt = z
  .string()
  .refine((text) => text.trim() !== '', 'field is required')
  .refine(
    (text) => new TextEncoder().encode(text).length <= MAX_PROMPT_BYTES,
    `is longer than the limit of 100 KB (${MAX_PROMPT_BYTES} bytes)`,
  );

/** A token is sent in headers, so white space inside one must be a pasting mistake. */
export const Secret = z
  .string()
  .trim()
  .min(1, 'field is required')
  .max(8192)
  .regex(/^[!-~]*$/, 'holds a line break, a space or a character outside ASCII; paste it again');

export const ModelName = z
  .string()
  .trim()
  .max(200)
  .regex(/^\w[\w.:/@[\]-]*$/, 'is not a model name');

/** Matches the names that `git check-ref-format --branch` rejects. */
const BAD_REF =
  // oxlint-disable-next-line no-control-regex -- git forbids exactly these characters
  /[\u0000-\u0020\u007f~^:?*[\\]|\.\.|@\{|\/\/|^[-/]|[/.]$|(^|\/)\.|\.lock(\/|$)|^HEAD$/;

export const BranchName = z
  .string()
  .overwrite((name) => name.replace(/^ +/, '').replace(/(?<! ) +$/, ''))
  .min(1)
  .max(1024)
  .refine((name) => name.isWellFormed() && !BAD_REF.test(name), 'is not a valid git branch name');

const MAX_METADATA_BYTES = 16 * 1024;

function holdsUnsafeInteger(value: unknown): boolean {
  if (typeof value === 'object' && value !== null)
    return Object.values(value).some(holdsUnsafeInteger);
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

export const Metadata = z
  .record(z.string(), z.unknown())
  .refine(
    (value) => new TextEncoder().encode(JSON.stringify(value)).length <= MAX_METADATA_BYTES,
    'is larger than the limit of 16 KB',
  )
  .refine(
    (value) => !holdsUnsafeInteger(value),
    'holds a number too large to be kept exactly; send it as a string',
  )
  .describe("The caller's own; it comes back on the task and in callbacks");
export type Metadata = z.infer<typeof Metadata>;

export const CommitId = z.string().regex(/^[0-9a-f]{40}$/, 'must be a full commit id');

export const HttpUrl = z
  .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
  .max(2048);

/** Text that may be written without quotes. The document reader keeps it as typed, even `True`. */
export const ScalarText = z.union([
  z.string(),
  z.number().transform(String),
  z.boolean().transform(String),
]);
