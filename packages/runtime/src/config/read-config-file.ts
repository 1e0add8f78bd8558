import { readFileSync } from 'node:fs';
import { readYaml, type YamlDocument } from '../documents/read-yaml.ts';
import { YamlError } from '../documents/yaml-problems.ts';
import { CodeForgeError, describeError, findSystemCode } from '../errors.ts';
import { decodeDocument } from '../text.ts';
import { Settings } from './schema.ts';
import { isSection, type Section } from './setting-tree.ts';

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

/** Empty text counts as unset, as it does in an environment variable. */
function withoutEmpty(section: Section): Section {
  const entries = Object.entries(section).filter(([, value]) => value !== '');
  return Object.fromEntries(
    entries.map(([key, value]) => [key, isSection(value) ? withoutEmpty(value) : value]),
  );
}

export function readConfigFile(path: string, isRequired: boolean): YamlDocument {
  try {
    const { value, lineOf } = readYaml(decodeDocument(readBytes(path, isRequired), path), Settings);
    if (isSection(value)) return { value: withoutEmpty(value), lineOf };
    throw new CodeForgeError('bad_config', `${path} must hold settings as "key: value" lines`);
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    throw new CodeForgeError('bad_config', `${path}, ${error.message}`);
  }
}
