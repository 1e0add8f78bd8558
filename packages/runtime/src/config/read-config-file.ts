import { readFileSync } from 'node:fs';
import { LineCounter, isMap, parseDocument, visit } from 'yaml';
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

/**
 * Reads the YAML file with every scalar as text, as a variable would give it: a secret such as
 * `0123e4` stays as it was typed. A key without a value counts as unset.
 */
export function readConfigFile(path: string, isRequired: boolean): unknown {
  const text = decodeDocument(readBytes(path, isRequired), path).replaceAll(/\r\n?/g, '\n');
  const lineCounter = new LineCounter();
  // A pretty error would quote the line, which may hold a secret.
  const document = parseDocument(text, { schema: 'failsafe', prettyErrors: false, lineCounter });
  const [error] = document.errors;
  if (error) {
    const { line } = lineCounter.linePos(error.pos[0]);
    throw new CodeForgeError('bad_config', `${path}, line ${line}: ${error.message}`);
  }
  if (!isMap(document.contents)) {
    if (!document.toJS()) return {};
    throw new CodeForgeError('bad_config', `${path} must hold settings as "key: value" lines`);
  }
  visit(document, {
    Pair: (_, pair) => (/^(|~|null)$/.test(String(pair.value)) ? visit.REMOVE : undefined),
  });
  return document.toJS();
}
