import { Name, Secret } from '@codeforge/contract';
import { z } from 'zod';

/** A reader sees only text here, so it keeps `True` as typed. JSON may still give other scalars. */
export const Text = z.preprocess(
  (value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value),
  z.string(),
);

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
