import { CodeForgeError, decodeDocument, describeError, truncate } from '@codeforge/runtime';
import { LineCounter, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Document } from 'yaml';

export const POLICY_FILE = '.codeforge.yml';
export const MAX_POLICY_BYTES = 64 * 1024;

const MAX_ALIASES = 100;
const NEEDS_QUOTES = 'a value that begins with "!", "&" or "*" needs quotes';

export interface Problem {
  line: number;
  path: PropertyKey[];
  message: string;
}

export type PolicyDocument =
  | { status: 'unreadable'; problems: Problem[] }
  | { status: 'read'; value: unknown; lineOf: (path: PropertyKey[]) => number };

function unreadable(line: number, message: string): PolicyDocument {
  return { status: 'unreadable', problems: [{ line, path: [], message }] };
}

function isUnset(node: unknown): boolean {
  if (!isScalar(node)) return node === null;
  return node.type === 'PLAIN' && /^(|~|null|Null|NULL)$/.test(String(node.value));
}

/**
 * Returns the offset of a setting in the file, or of its nearest parent if the setting is missing.
 */
function offsetOf(document: Document, path: PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    let start: unknown;
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && key.value === step);
      if (pair) [start, node] = [pair.key, pair.value];
    } else if (isSeq(node) && typeof step === 'number') {
      node = node.items[step];
      start = node;
    }
    if (isNode(start)) offset = start.range?.[0] ?? offset;
  }
  return offset;
}

/**
 * YAML reads the unquoted globs `*.snap` and `!vendor` as an alias and a tag instead of as values.
 */
function findMisreadValues(document: Document): [offset: number | undefined, message: string][] {
  const found: [number | undefined, string][] = [];
  const anchors = new Set<string>();
  let aliases = 0;
  visit(document, {
    Alias(_, { source, range }) {
      if (!anchors.has(source)) found.push([range?.[0], NEEDS_QUOTES]);
      else if (++aliases === MAX_ALIASES) found.push([range?.[0], 'has too many aliases']);
    },
    Value(_, node) {
      if (node.anchor) anchors.add(node.anchor);
      const isLost = isScalar(node) && (node.tag ?? node.anchor) && !node.source;
      if (isLost) found.push([node.range?.[0], NEEDS_QUOTES]);
    },
  });
  return found;
}

function parse(text: string): PolicyDocument {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    schema: 'failsafe',
    merge: true,
    stringKeys: true,
    prettyErrors: false,
    logLevel: 'error',
    lineCounter,
  });
  const lineAt = (offset = 0): number => Math.max(1, lineCounter.linePos(offset).line);
  const [error] = document.errors;
  if (error) {
    const isGlob = /alias|\btags?\b/i.test(error.message);
    return unreadable(lineAt(error.pos[0]), isGlob ? NEEDS_QUOTES : truncate(error.message, 200));
  }
  const problems = findMisreadValues(document).map(([offset, message]) => ({
    line: lineAt(offset),
    path: [],
    message,
  }));
  if (problems.length > 0) return { status: 'unreadable', problems };
  visit(document, { Pair: (_, pair) => (isUnset(pair.value) ? visit.REMOVE : undefined) });
  return {
    status: 'read',
    value: isUnset(document.contents) ? {} : document.toJS({ maxAliasCount: MAX_ALIASES }),
    lineOf: (path) => lineAt(offsetOf(document, path)),
  };
}

function firstUndecodableLine(bytes: Uint8Array): number {
  const [decoded = ''] = new TextDecoder().decode(bytes).split('\uFFFD');
  return decoded.split('\n').length;
}

/** Reads the YAML with every scalar as text. A key without a value counts as unset. */
export function readPolicyDocument(bytes: Uint8Array): PolicyDocument {
  if (bytes.length > MAX_POLICY_BYTES) return unreadable(1, 'is larger than 64 KB; shorten it');
  try {
    const text = decodeDocument(bytes, 'the file').replaceAll(/\r\n?/g, '\n');
    // YAML would read a no-break space as part of the key, and the setting would be reported as
    // unknown.
    const spaced = text.split('\n').findIndex((line) => /^[ -]*(\w+:)?\u00A0/.test(line));
    if (spaced < 0) return parse(text);
    return unreadable(spaced + 1, 'holds a no-break space (U+00A0); put a space in its place');
  } catch (error) {
    if (error instanceof CodeForgeError)
      return unreadable(firstUndecodableLine(bytes), error.message);
    // The parser throws on aliases that expand too much, and on nesting that overflows the stack.
    return unreadable(1, truncate(describeError(error), 200));
  }
}
