import { z } from 'zod';

const Schema = z.record(z.string(), z.unknown());
type Schema = z.infer<typeof Schema>;

const COMBINERS = ['allOf', 'anyOf', 'oneOf'];

export function mapValues(values: unknown, change: (value: unknown) => unknown): Schema {
  const entries = Object.entries(Schema.parse(values));
  return Object.fromEntries(entries.map(([name, value]) => [name, change(value)]));
}

/** OpenAPI 3.0's dialect as JSON Schema, with every object inside it closed. */
export function translateSchema(given: unknown): Schema {
  const { nullable, ...schema } = Schema.parse(given);
  if (typeof schema.$ref === 'string') schema.$ref = `api#/$defs/${schema.$ref.split('/').at(-1)}`;
  if (schema.properties) schema.properties = mapValues(schema.properties, closeSchema);
  for (const key of ['items', 'additionalProperties']) {
    if (typeof schema[key] === 'object') schema[key] = closeSchema(schema[key]);
  }
  for (const key of COMBINERS) {
    const members = schema[key];
    if (Array.isArray(members)) schema[key] = members.map(translateSchema);
  }
  if (schema.exclusiveMinimum === true) schema.exclusiveMinimum = schema.minimum;
  if (schema.exclusiveMaximum === true) schema.exclusiveMaximum = schema.maximum;
  return nullable ? { anyOf: [{ type: 'null' }, schema] } : schema;
}

/**
 * The document lets answers gain fields, for its clients' sake. In a test, a field that it does not
 * declare is a leak or a misspelling.
 */
export function closeSchema(given: unknown): Schema {
  const schema = translateSchema(given);
  const hasFields = ['properties', '$ref', ...COMBINERS].some((key) => key in schema);
  return hasFields ? { ...schema, unevaluatedProperties: false } : schema;
}
