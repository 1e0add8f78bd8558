import type { z } from 'zod';
import { CodeForgeError } from '../errors.ts';
import { fitToSchema } from './fit-to-schema.ts';
import { MAX_NESTING, MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from './limits.ts';
import { Unquoted, isExactNumber } from './unquoted.ts';

export interface JsonSize {
  /** This counts the commas and the opening brackets, which is about the number of values. */
  values: number;
  depth: number;
}

/** Matches what may be a number that loses characters when it is parsed. */
const INEXACT_NUMBER = /\d{16}|\d[.eE][-+\d]/;

/** Measures JSON in one pass, without building anything. It stops once `maxValues` are passed. */
export function measureJson(text: string, maxValues: number): JsonSize {
  const size = { values: 0, depth: 0 };
  for (let at = 0, depth = 0, isInString = false; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if (character === '{' || character === '[' || character === ',') {
      if (character !== ',') size.depth = Math.max(size.depth, ++depth);
      if (++size.values > maxValues) break;
    }
  }
  return size;
}

/** Parses JSON, and passes the text of each number that would be written back differently. */
function parseKeepingDigits(text: string, keep: (source: string) => unknown): unknown {
  if (!INEXACT_NUMBER.test(text)) return JSON.parse(text);
  return JSON.parse(text, (_, value: unknown, { source = '' }: { source?: string } = {}) =>
    typeof value === 'number' && !isExactNumber(source) ? keep(source) : value,
  );
}

/** Parses another service's JSON. An id too large for a number becomes text, and loses no digit. */
export function tryParseJsonWithIds(text: string): unknown {
  try {
    return parseKeepingDigits(text, (source) =>
      /^-?\d{16,}$/.test(source) ? source : Number(source),
    );
  } catch {
    return undefined;
  }
}

/**
 * Reads JSON for a schema, after checking its size. Where the schema takes text, a number such as
 * `1.10` is the text that was typed. The error's message does not say what the document is.
 */
export function readJson(text: string, schema: z.ZodType): unknown {
  const { values, depth } = measureJson(text, MAX_VALUES);
  if (depth > MAX_NESTING) throw new CodeForgeError('invalid_input', TOO_DEEP);
  if (values > MAX_VALUES) throw new CodeForgeError('invalid_input', TOO_MANY_VALUES);
  let document: unknown;
  try {
    document = parseKeepingDigits(text, (source) => new Unquoted(source));
  } catch (cause) {
    // The parser's own message quotes the text, which may hold a token.
    const place = /line \d+ column \d+/.exec(String(cause))?.[0];
    throw new CodeForgeError('invalid_input', `is not valid JSON${place ? ` (${place})` : ''}`);
  }
  return fitToSchema(document, schema, { from: 'json' });
}
