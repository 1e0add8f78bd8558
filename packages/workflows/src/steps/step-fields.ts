import { Name, PositiveInteger, Secret } from '@codeforge/contract';
import { z } from 'zod';
import { findNumber } from '../template/values.ts';

/**
 * Templates produce text, so text that looks like a number or a boolean is converted when the
 * schema needs one.
 */
export function coerced<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>> {
  return z.preprocess((value) => {
    if (typeof value !== 'string' || schema.safeParse(value).success) return value;
    return value === 'true' || value === 'false' ? value === 'true' : (findNumber(value) ?? value);
  }, schema);
}

export const Count = coerced(PositiveInteger);
export const Text = z.union([
  z.string(),
  z.number().transform(String),
  z.boolean().transform(String),
]);

export const access = {
  provider_key: Name.optional(),
  key_name: Name.optional(),
  access_token: Secret.optional(),
};

export function action<const Kind extends string, Shape extends z.ZodRawShape>(
  kind: Kind,
  shape: Shape,
): z.ZodObject<{ kind: z.ZodLiteral<Kind> } & Shape, z.core.$strict> {
  return z.strictObject({ kind: z.literal(kind), ...shape });
}
