import { UNCHECKABLE, findOutputFault } from '@codeforge/admission/output-schema';
import { bounded, cleanText } from '@codeforge/runtime/basics';
import { repairJson } from '@codeforge/runtime/repair-json';
import { findOutline, withoutUnsetKeys } from './outline-schema.ts';

const MAX_OUTPUT_BYTES = 1024 * 1024;

export type ParsedOutput = { output: unknown } | { fault: string };

/** Changes a value as storing it would, so that the schema checks the value that is stored. */
function asStored(key: string, value: unknown): unknown {
  if (cleanText(key) !== key) throw new SyntaxError('a key holds a NUL or broken Unicode');
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new SyntaxError('a number is too large');
  return typeof value === 'string' ? cleanText(value) : value;
}

function parse(text: string): ParsedOutput {
  try {
    return { output: JSON.parse(repairJson(text) ?? text, asStored) };
  } catch (error) {
    return { fault: `it is not JSON (${error instanceof Error ? error.message : 'unreadable'})` };
  }
}

/** Models put their JSON in a code fence even when they are told not to. */
function findLastFenced(answer: string): string | undefined {
  const parts = answer.split(/^ {0,3}```\w*[ \t\r]*$/m);
  return parts.length >= 3 ? parts.at(-2) : undefined;
}

export function readOutput(answer: string, schema: Record<string, unknown>): ParsedOutput {
  if (Buffer.byteLength(answer) > MAX_OUTPUT_BYTES)
    return { fault: 'it is larger than the limit of 1 MB' };
  const parsed = parse((findLastFenced(answer) ?? answer).trim());
  if ('fault' in parsed) return parsed;
  const output = withoutUnsetKeys(parsed.output, findOutline(schema));
  const fault = findOutputFault(schema, output);
  return fault === undefined ? { output } : { fault };
}

export const readOutputBounded = bounded(import.meta.url, readOutput, { problem: UNCHECKABLE });
