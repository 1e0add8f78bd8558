import { Name, Secret } from '@codeforge/contract';
import { z } from 'zod';

export { ScalarText as Text } from '@codeforge/contract';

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
