import { z } from 'zod';

export const ForgeType = z.enum(['github', 'gitlab']);
export type ForgeType = z.infer<typeof ForgeType>;

/** Tells a forge from the other providers that a key can belong to. */
export function isForgeType(provider: string): provider is ForgeType {
  return ForgeType.safeParse(provider).success;
}
