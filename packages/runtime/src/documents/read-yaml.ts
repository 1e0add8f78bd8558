import { CST, Lexer, LineCounter, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import type { Document } from 'yaml';
import type { z } from 'zod';
import { expandYaml, type Refuse } from './expand-yaml.ts';
import { fitToSchema, type FitOptions } from './fit-to-schema.ts';
import { MAX_VALUES, TOO_DEEP, TOO_MANY_VALUES } from './limits.ts';
import { YamlError, explainSyntaxError } from './yaml-problems.ts';

export interface YamlDocument {
  /** The value is typed for the schema, but not yet parsed by it. An empty document is `{}`. */
  value: unknown;
  /** Returns the line of the value at a path, or of its nearest parent if it is missing. */
  lineOf: (path: PropertyKey[]) => number;
}

/** The parser's time and memory follow the number of tokens, so they are counted before it runs. */
function hasTooManyTokens(text: string): boolean {
  let tokens = 0;
  for (const token of new Lexer().lex(text)) {
    if (token !== CST.SCALAR && token.trim() !== '' && ++tokens > 1.5 * MAX_VALUES) return true;
  }
  return false;
}

function findOffset(document: Document, path: PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    let start: unknown;
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && key.value === step);
      if (pair) [start, node] = [pair.key, pair.value];
    } else if (isSeq(node)) {
      node = node.items[Number(step)];
      start = node;
    }
    if (isNode(start)) offset = start.range?.[0] ?? offset;
  }
  return offset;
}

/**
 * Reads every YAML document that a user writes, or throws a `YamlError`. A scalar keeps the text that
 * was typed unless the schema asks for a number or a boolean, and a lone value stands for a list.
 */
export function readYaml(
  source: string,
  schema: z.ZodType,
  { isPlaceholder }: Pick<FitOptions, 'isPlaceholder'> = {},
): YamlDocument {
  const text = source.replaceAll(/\r\n?/g, '\n');
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const refuse: Refuse = (offset, problem) => {
    throw new YamlError(lineAt(offset), problem);
  };

  try {
    if (hasTooManyTokens(text)) refuse(0, TOO_MANY_VALUES);
    // The parser's own check for repeated keys takes quadratic time, so `expandYaml` makes it.
    const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter };
    const document = parseDocument(text, { ...options, logLevel: 'error' });
    const [error] = document.errors;
    if (error) {
      const line = text.split('\n')[lineAt(error.pos[0]) - 1] ?? '';
      refuse(error.pos[0], explainSyntaxError(error.code, line));
    }
    const value = fitToSchema(expandYaml(document, text, refuse), schema, {
      from: 'yaml',
      isPlaceholder,
      refuse: (path, problem) => refuse(findOffset(document, path), problem),
    });
    return { value: value ?? {}, lineOf: (path) => lineAt(findOffset(document, path)) };
  } catch (error) {
    if (Error.isError(error) && error.name === 'RangeError') refuse(0, TOO_DEEP);
    throw error;
  }
}
