import { z } from 'zod';

type JsonSchema = z.core.JSONSchema.BaseSchema;

const TEMPLATE: JsonSchema = { type: 'string', pattern: '\\{\\{' };
/** A key without a value counts as unset, as in a section whose lines are all commented out. */
const UNSET: JsonSchema = { type: 'null' };
const SWITCH_WORDS: JsonSchema = { enum: ['yes', 'no', 'on', 'off'] };

/** Lists the other spellings that `readYaml` takes for a value, and that an editor would refuse. */
function listSpellings({ type, items, enum: words, const: word }: JsonSchema): JsonSchema[] {
  if (type === 'boolean') return [SWITCH_WORDS];
  if (type === 'string' && !words && !word) return [{ type: 'number' }, { type: 'boolean' }];
  return type === 'array' && typeof items === 'object' && !Array.isArray(items) ? [items] : [];
}

function loosen(schema: JsonSchema, extra: JsonSchema[]): JsonSchema {
  const { properties, items, additionalProperties: others, anyOf, oneOf, $defs } = schema;
  const inner = (part: boolean | JsonSchema): boolean | JsonSchema =>
    typeof part === 'boolean' ? part : loosen(part, extra);
  const mapValues = (parts: Record<string, boolean | JsonSchema>): Record<string, JsonSchema> =>
    Object.fromEntries(
      Object.entries(parts).map(([key, part]) => [
        key,
        loosen(typeof part === 'boolean' ? {} : part, extra),
      ]),
    );
  const { description, default: fallback, oneOf: _oneOf, ...rest } = schema;
  const strict: JsonSchema = {
    ...rest,
    ...(schema.type === 'object' && { type: ['object', 'null'] }),
    ...(properties && { properties: mapValues(properties) }),
    ...($defs && { $defs: mapValues($defs) }),
    ...(items && !Array.isArray(items) && { items: inner(items) }),
    ...(others && { additionalProperties: inner(others) }),
    ...((anyOf ?? oneOf) && { anyOf: (anyOf ?? oneOf)?.map((part) => loosen(part, extra)) }),
  };
  const takesOthers = schema.type !== undefined && schema.type !== 'object' && !schema.const;
  const spellings = takesOthers ? [...listSpellings(strict), ...extra, UNSET] : [];
  return {
    description,
    default: fallback,
    ...(spellings.length > 0 ? { anyOf: [strict, ...spellings] } : strict),
  };
}

/**
 * Describes a YAML file for editors. With `takesTemplates`, any value may be a template instead.
 * The result completes keys and catches misspellings; it does not hold every rule of the schema.
 */
export function toEditorSchema(
  schema: z.ZodType,
  { title, takesTemplates = false }: { title: string; takesTemplates?: boolean },
): Record<string, unknown> {
  const generated = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  return { title, ...loosen(generated, takesTemplates ? [TEMPLATE] : []) };
}
