import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { NotCarried } from '@codeforge/contract';
import { z } from 'zod';
import type { Workspace } from './workspace.ts';

/** What the last checkout did beyond writing each blob to its file. It is kept in the private git folder. */
const CheckoutState = z.object({
  /** The commit that the agent's index was made from. */
  indexed: z.string().optional(),
  /** That index's checksum, if it has just the commit's files. */
  indexChecksum: z.string().optional(),
  /** See `fingerprintAttributes`. */
  attributes: z.string().default(''),
  /** The files that may differ from their blobs. */
  converted: z.array(z.string()).default([]),
  /** The files whose blobs are not what their attributes ask for. They are written as committed. */
  unnormalised: z.array(z.string()).default([]),
  /** The submodules that were checked out, nested ones too. */
  submodules: z
    .array(z.object({ path: z.string(), commit: z.string(), name: z.string(), url: z.string() }))
    .default([]),
  notCarried: z.array(NotCarried).default([]),
});
export type CheckoutState = z.infer<typeof CheckoutState>;

export const PLAIN_CHECKOUT: CheckoutState = CheckoutState.parse({});

const fileOf = ({ privateGit }: Workspace): string => join(privateGit.source, 'checkout.json');

/** A workspace of an earlier release has no state. Its files were all written byte for byte. */
export async function readCheckoutState(workspace: Workspace): Promise<CheckoutState> {
  const text = await readFile(fileOf(workspace), 'utf8').catch(() => undefined);
  return text ? CheckoutState.parse(JSON.parse(text)) : PLAIN_CHECKOUT;
}

export async function writeCheckoutState(
  workspace: Workspace,
  state: CheckoutState,
): Promise<void> {
  await rm(fileOf(workspace), { force: true });
  await writeFile(fileOf(workspace), JSON.stringify(state));
}
