import { bounded, describeError, invalidField, truncate } from '@codeforge/runtime/basics';
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import formats from 'ajv-formats';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';

const FIELD = 'config.output_schema';
const MAX_REPORTED_ERRORS = 10;
const MAX_SUBSCHEMAS = 1000;

/** Users often escape more than Unicode mode allows, as in `\-`, so we retry without the flags. */
function toRegExp(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return new RegExp(pattern);
  }
}

const OPTIONS = {
  strict: false,
  logger: false,
  allErrors: true,
  inlineRefs: false,
  code: { regExp: Object.assign(toRegExp, { code: 'toRegExp' }) },
} as const;

/**
 * Compile time grows faster than the number of subschemas. Booleans count, as `true` is a schema
 * too.
 */
function countSubschemas(value: unknown): number {
  if (typeof value !== 'object' || value === null) return Number(typeof value === 'boolean');
  return Object.values(value).reduce<number>((count, inner) => count + countSubschemas(inner), 1);
}

function chooseDrafts(declared: unknown): (typeof Ajv | typeof Ajv2019 | typeof Ajv2020)[] {
  if (declared === undefined) return [Ajv2020, Ajv];
  const uri = typeof declared === 'string' ? declared : '';
  if (uri.includes('2020-12')) return [Ajv2020];
  if (uri.includes('2019-09')) return [Ajv2019];
  if (/draft-0[467]/.test(uri)) return [Ajv];
  throw invalidField(FIELD, '"$schema" must name draft 7, 2019-09 or 2020-12');
}

/** Remote schemas are never loaded, so a `$ref` that points outside the schema does not compile. */
function compile({ $schema, ...schema }: Record<string, unknown>): ValidateFunction {
  if (schema.$async) throw invalidField(FIELD, '"$async" is not supported');
  if (countSubschemas(schema) > MAX_SUBSCHEMAS)
    throw invalidField(FIELD, `has more than the limit of ${MAX_SUBSCHEMAS} parts`);
  const problems: string[] = [];
  for (const Draft of chooseDrafts($schema)) {
    try {
      return formats.default(new Draft(OPTIONS)).compile(schema);
    } catch (error) {
      problems.push(describeError(error));
    }
  }
  throw invalidField(FIELD, `is not a valid JSON Schema: ${truncate(problems[0] ?? '', 500)}`);
}

function describeSchemaError({ instancePath, message, params }: ErrorObject): string {
  const extra = typeof params.additionalProperty === 'string' ? params.additionalProperty : '';
  return truncate(`output${instancePath} ${message}${extra && ` (${extra})`}`, 300);
}

/** Throws if the schema is not valid. */
export function checkOutputSchema(schema: Record<string, unknown>): void {
  compile(schema);
}

export const checkOutputSchemaBounded = bounded(import.meta.url, checkOutputSchema, {
  field: FIELD,
  problem: 'takes too long to compile; make it simpler',
});

export const UNCHECKABLE =
  'it could not be checked; the schema may have a pattern that backtracks, or a reference to itself';

/** Describes what is wrong with a value, if anything is. Its cost has no bound of its own. */
export function findOutputFault(
  schema: Record<string, unknown>,
  value: unknown,
): string | undefined {
  const validate = compile(schema);
  try {
    if (validate(value)) return undefined;
  } catch {
    return UNCHECKABLE;
  }
  return (validate.errors ?? []).slice(0, MAX_REPORTED_ERRORS).map(describeSchemaError).join('; ');
}
