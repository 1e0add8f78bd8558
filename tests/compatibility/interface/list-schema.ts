import { z } from 'zod';
import { always, child, hasType, hasValue, required } from './items.ts';

/** The part of JSON Schema that says which fields and values there are. */
export const JsonSchema = z.object({
  $ref: z.string().optional(),
  type: z.union([z.string(), z.array(z.string())]).optional(),
  nullable: z.boolean().optional(),
  const: z.unknown().optional(),
  enum: z.array(z.unknown()).optional(),
  required: z.array(z.string()).optional(),
  get properties() {
    return z.record(z.string(), JsonSchema).optional();
  },
  get additionalProperties() {
    return z.union([z.boolean(), JsonSchema]).optional();
  },
  get items() {
    return JsonSchema.optional();
  },
  get allOf() {
    return z.array(JsonSchema).optional();
  },
  get anyOf() {
    return z.array(JsonSchema).optional();
  },
  get oneOf() {
    return z.array(JsonSchema).optional();
  },
});
export type JsonSchema = z.infer<typeof JsonSchema>;

export interface SchemaContext {
  /** Whether callers send such a value, or receive it. */
  direction: 'input' | 'output';
  /** What a `$ref` may name, by its last segment. */
  definitions?: Record<string, JsonSchema>;
  /** The references that led here, so that a recursive schema ends. */
  followed?: string[];
}

/** The fields that tell a union's members apart, in order of preference. */
const DISCRIMINATORS = ['event', 'kind', 'type', 'status'];

function valuesOf(schema: JsonSchema | undefined): unknown[] | undefined {
  return schema?.const === undefined ? schema?.enum : [schema.const];
}

function nameMember(item: string, { properties }: JsonSchema): string {
  for (const field of DISCRIMINATORS) {
    const values = valuesOf(properties?.[field]);
    if (values?.length === 1) return child(item, `${field} ${String(values[0])}`);
  }
  return item;
}

function listFields(item: string, schema: JsonSchema, context: SchemaContext): string[] {
  const mark = context.direction === 'input' ? required : always;
  return Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
    ...listSchema(child(item, name), field, context),
    ...(schema.required?.includes(name) ? [mark(child(item, name))] : []),
  ]);
}

/** Every field, type and value of a schema. References are followed, as their names are no promise. */
export function listSchema(item: string, schema: JsonSchema, context: SchemaContext): string[] {
  const { definitions = {}, followed = [] } = context;
  if (schema.$ref) {
    if (followed.includes(schema.$ref) || schema.$ref === '#') return [item];
    const target = definitions[schema.$ref.replace(/.*\//, '')];
    if (!target) throw new Error(`${item} refers to ${schema.$ref}, which is not defined`);
    return listSchema(item, target, { ...context, followed: [...followed, schema.$ref] });
  }

  const { items, additionalProperties: others, allOf = [], anyOf = [], oneOf = [] } = schema;
  const types = [schema.type ?? []].flat();
  const lines = [
    ...(valuesOf(schema)?.map((value) => hasValue(item, value)) ??
      types.map((type) => hasType(item, type))),
    ...(schema.nullable ? [hasType(item, 'null')] : []),
    ...listFields(item, schema, context),
    ...(items ? listSchema(child(item, '[]'), items, context) : []),
    ...(typeof others === 'object' ? listSchema(child(item, '*'), others, context) : []),
    ...allOf.flatMap((part) => listSchema(item, part, context)),
    ...[...anyOf, ...oneOf].flatMap((member) =>
      listSchema(nameMember(item, member), member, context),
    ),
  ];
  return lines.length > 0 ? lines : [item];
}

export function listZodSchema(
  item: string,
  schema: z.ZodType,
  direction: SchemaContext['direction'],
): string[] {
  const json = schema.toJSONSchema({ io: direction, unrepresentable: 'any' });
  const definitions = z.record(z.string(), JsonSchema).parse(json.$defs ?? {});
  return listSchema(item, JsonSchema.parse(json), { direction, definitions });
}
