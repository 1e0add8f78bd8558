import { z } from 'zod';

const ObjectSchema = z.looseObject({
  type: z.literal('object'),
  properties: z.record(z.string(), z.unknown()),
  required: z.array(z.string()).default([]),
});

/** OpenAI wants every object closed and every key required, so an optional key becomes nullable. */
export function toStrictSchema(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(toStrictSchema);
  if (typeof schema !== 'object' || schema === null) return schema;
  const object = ObjectSchema.safeParse(schema).data;
  if (!object)
    return Object.fromEntries(
      Object.entries(schema).map(([key, inner]) => [key, toStrictSchema(inner)]),
    );

  const properties = Object.entries(object.properties).map(([key, inner]) => {
    const strict = toStrictSchema(inner);
    return [key, object.required.includes(key) ? strict : { anyOf: [strict, { type: 'null' }] }];
  });
  return {
    ...object,
    properties: Object.fromEntries(properties),
    required: Object.keys(object.properties),
    additionalProperties: false,
  };
}
