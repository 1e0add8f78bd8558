import { readFileSync } from 'node:fs';
import { LineCounter, isMap, isScalar, parseDocument, visit } from 'yaml';
import { CodeForgeError, describeError, findSystemCode } from '../errors.ts';
import { decodeDocument } from '../text.ts';

function readBytes(path: string, isRequired: boolean): Uint8Array {
  try {
    return readFileSync(path);
  } catch (cause) {
    if (!isRequired && findSystemCode(cause) === 'ENOENT') return new Uint8Array();
    throw new CodeForgeError('bad_config', `cannot read ${path}: ${describeError(cause)}`, {
      cause,
    });
  }
}

function isUnset(node: unknown): boolean {
  if (!isScalar(node)) return node === null;
  return (
    node.value === '' || (node.type === 'PLAIN' && (node.value === '~' || node.value === 'null'))
  );
}

/**
 * Reads the YAML file with every scalar as a string, like an environment variable, so a secret such
 * as `0123e4` stays as it was typed. A key without a value counts as unset.
 */
export function readConfigFile(path: string, isRequired: boolean): unknown {
  const text = decodeDocument(readBytes(path, isRequired), path).replaceAll(/\r\n?/g, '\n');
  const lineCounter = new LineCounter();
  // A pretty error would quote the line, which may hold a secret.
  const document = parseDocument(text, { schema: 'failsafe', prettyErrors: false, lineCounter });
  function refuse(offset = 0, problem: string): never {
    const { line } = lineCounter.linePos(offset);
    const hint = text.includes('\u00A0')
      ? '; the file holds a no-break space (U+00A0), which YAML does not take for a space'
      : '';
    throw new CodeForgeError('bad_config', `${path}, line ${line}: ${problem}${hint}`);
  }
  const [error] = document.errors;
  if (error) refuse(error.pos[0], error.message);
  // YAML reads an unquoted secret that begins with one of these characters as a tag, an anchor or
  // an alias.
  const needsQuotes = 'a value that begins with "!", "&" or "*" needs quotes';
  visit(document, {
    Alias: (_, node) => (node.resolve(document) ? undefined : refuse(node.range?.[0], needsQuotes)),
    Scalar: (_, node) =>
      (node.tag ?? node.anchor) && !node.source ? refuse(node.range?.[0], needsQuotes) : undefined,
  });
  if (!isMap(document.contents)) {
    if (!document.toJS()) return {};
    throw new CodeForgeError('bad_config', `${path} must hold settings as "key: value" lines`);
  }
  visit(document, {
    Pair: (_, pair) => (isUnset(pair.value) ? visit.REMOVE : undefined),
  });
  return document.toJS();
}
