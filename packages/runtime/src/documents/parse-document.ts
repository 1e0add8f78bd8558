import { parseExplained } from '@codeforge/contract';
import type { z } from 'zod';
import { CodeForgeError, invalidField } from '../errors.ts';
import type { FitOptions } from './fit-to-schema.ts';
import { readJson } from './read-json.ts';
import { readYaml, type YamlDocument } from './read-yaml.ts';
import { YamlError } from './yaml-problems.ts';

const MAX_YAML_CHARACTERS = 128 * 1024;

export interface DocumentSource {
  /** An error about the whole document has this as its field, such as `body`. */
  name: string;
  text: string;
  isYaml: boolean;
}

interface ParseOptions<Value> extends Pick<FitOptions, 'isPlaceholder'> {
  /** The schema that gives the values their types, if it knows more than the one that judges them. */
  shape?: z.ZodType;
  check?: (value: Value) => void;
}

/** Where both are taken, a document is YAML unless it begins like JSON. */
export function looksLikeYaml(text: string): boolean {
  return !/^\s*[{[]/.test(text);
}

function read(
  { name, text, isYaml }: DocumentSource,
  shape: z.ZodType,
  options: Pick<FitOptions, 'isPlaceholder'>,
): Partial<YamlDocument> {
  if (isYaml && text.length > MAX_YAML_CHARACTERS)
    throw new CodeForgeError(
      'too_large',
      'a body in YAML may have 128 KB; send a larger one as JSON',
    );
  try {
    if (isYaml) return readYaml(text, shape, options);
    return { value: text.trim() === '' ? {} : readJson(text, shape) };
  } catch (error) {
    if (error instanceof YamlError)
      throw invalidField(name, `is not valid YAML (line ${error.line}): ${error.problem}`);
    throw error instanceof CodeForgeError ? invalidField(name, error.message) : error;
  }
}

/** Reads a JSON or YAML document and validates it. An empty one counts as an empty object. */
export function parseDocument<Schema extends z.ZodType>(
  source: DocumentSource,
  schema: Schema,
  { shape = schema, check, ...options }: ParseOptions<z.output<Schema>> = {},
): z.output<Schema> {
  const { value, lineOf } = read(source, shape, options);
  const parsed = parseExplained(schema, value, source.name, lineOf);
  if (!parsed.ok)
    throw new CodeForgeError('invalid_input', parsed.message, { fields: parsed.fields });
  try {
    check?.(parsed.value);
    return parsed.value;
  } catch (error) {
    if (!(error instanceof CodeForgeError && lineOf)) throw error;
    const { code, message, fields = {} } = error;
    const line = lineOf(Object.keys(fields)[0]?.split('.') ?? []);
    throw new CodeForgeError(code, `${message} (line ${line})`, { fields });
  }
}
