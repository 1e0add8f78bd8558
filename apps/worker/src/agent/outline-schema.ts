import type { Cli } from '@codeforge/agents';
import { z } from 'zod';

const MAX_DEPTH = 8;
const SCALARS = ['string', 'number', 'integer', 'boolean'] as const;

/** With one of these keywords, the listed properties and items are not the whole of a value's shape. */
const SHAPE_CHANGING_KEYWORDS = [
  '$ref',
  '$dynamicRef',
  'allOf',
  'anyOf',
  'oneOf',
  'if',
  'prefixItems',
  'patternProperties',
  'unevaluatedProperties',
  'dependentSchemas',
  'dependencies',
  'minProperties',
  'nullable',
];

const Node = z.looseObject({
  type: z.enum([...SCALARS, 'array', 'object']),
  description: z.string().optional(),
  enum: z.array(z.union([z.string(), z.number(), z.boolean()])).optional(),
  properties: z.record(z.string(), z.unknown()).optional(),
  required: z.array(z.string()).optional(),
  additionalProperties: z.literal(false).optional(),
});

/** The subset of JSON Schema that both CLIs and both vendors accept. */
export interface Outline {
  type: z.infer<typeof Node>['type'];
  description?: string;
  enum?: unknown[];
  items?: Outline;
  properties?: Record<string, Outline>;
  required?: string[];
}

/** Reduces a schema to its outline, unless the outline could keep a model from a valid answer. */
export function findOutline(schema: unknown, depth = 0): Outline | undefined {
  const node = Node.safeParse(schema).data;
  if (!node || depth > MAX_DEPTH || SHAPE_CHANGING_KEYWORDS.some((keyword) => keyword in node))
    return undefined;
  const { type, description, properties, required = [] } = node;
  if (type === 'array') {
    const items = findOutline(node.items, depth + 1);
    return items && { type, description, items };
  }
  if (type !== 'object') return { type, description, enum: node.enum };
  if (!properties || required.some((name) => !Object.hasOwn(properties, name))) return undefined;
  const outlines: [string, Outline][] = [];
  for (const [name, inner] of Object.entries(properties)) {
    const outline = findOutline(inner, depth + 1);
    if (!outline) return undefined;
    outlines.push([name, outline]);
  }
  return { type, description, properties: Object.fromEntries(outlines), required };
}

/** The schema for a CLI's own structured output. Without one, only the prompt asks for JSON. */
export function schemaForCli(
  { adapter }: Cli,
  schema: Record<string, unknown>,
): object | undefined {
  if (schema.type !== 'object') return undefined;
  return findOutline(schema) ?? (adapter.takesOpenSchemas ? { type: 'object' } : undefined);
}

/** Drops optional keys that are `null`. Strict mode requires every key, so a model cannot omit one. */
export function withoutUnsetKeys(value: unknown, outline: Outline | undefined): unknown {
  if (!outline || typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withoutUnsetKeys(item, outline.items));
  const { properties = {}, required = [] } = outline;
  const kept = Object.entries(value).flatMap(([name, inner]) => {
    if (!Object.hasOwn(properties, name)) return [[name, inner]];
    const isUnset = inner === null && !required.includes(name);
    return isUnset ? [] : [[name, withoutUnsetKeys(inner, properties[name])]];
  });
  return Object.fromEntries(kept);
}
