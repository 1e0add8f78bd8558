import { bounded, invalidField, tryParseJsonWithIds } from '@codeforge/runtime/basics';
import { JSONPathError, compile, type JSONValue } from 'json-p3';
import { requireSmallResult } from './step-outputs.ts';

const isJson = (value: unknown): value is JSONValue => value !== undefined;

function pick(name: string, path: string, json: JSONValue): unknown {
  try {
    const query = compile(path);
    const values = query.query(json).values();
    return query.singularQuery() ? (values[0] ?? null) : values;
  } catch (error) {
    throw error instanceof JSONPathError ? invalidField(`outputs.${name}`, error.message) : error;
  }
}

/**
 * Reads named values from an answer. A path that can match several values returns a list. Any other
 * path returns its one value, or null.
 */
export function pickOutputs(
  paths: Record<string, string>,
  answer: string,
): Record<string, unknown> {
  const json = tryParseJsonWithIds(answer);
  if (!isJson(json))
    throw invalidField('outputs', 'the answer is not JSON; leave them out to get its text');
  return requireSmallResult(
    Object.fromEntries(Object.entries(paths).map(([name, path]) => [name, pick(name, path, json)])),
  );
}

export const pickOutputsBounded = bounded(import.meta.url, pickOutputs, {
  field: 'outputs',
  problem: 'take too much time or memory; a pattern in match() or search() may backtrack',
});

/** Gives the result of a fetch that names no outputs. */
export function readAnswer(status: number, text: string): Record<string, unknown> {
  return requireSmallResult({ status, body: tryParseJsonWithIds(text) ?? text });
}

export const readAnswerBounded = bounded(import.meta.url, readAnswer, {
  problem: 'the answer takes too much time or memory to read; set max_characters',
});
