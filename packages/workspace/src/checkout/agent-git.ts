import { appendFile, lstat, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LFS_SETTINGS, lfsAlternate } from '../lfs/lfs-filter.ts';
import { writeAttributeLines } from './attributes.ts';
import type { CheckoutState } from './checkout-state.ts';
import type { Workspace } from './workspace.ts';

/** With `text=auto`, git leaves alone a file that was committed with CRLF, unless it is asked to renormalise. */
const AS_COMMITTED = 'text=auto -filter -ident -working-tree-encoding';

export function writeOverrides({ unnormalised }: Pick<CheckoutState, 'unnormalised'>): string {
  return writeAttributeLines(unnormalised, AS_COMMITTED);
}

function quote(value: string): string {
  return `"${value.replaceAll(/["\\]/g, String.raw`\$&`).replaceAll('\n', ' ')}"`;
}

/** Says whether a `.git` that an agent has had can be written to without following a link. */
export async function isAgentGitIntact({ checkout }: Workspace): Promise<boolean> {
  const find = (path: string): Promise<Awaited<ReturnType<typeof lstat>> | undefined> =>
    lstat(join(checkout.source, '.git', path)).catch(() => undefined);
  const folders = await Promise.all(['', 'info', 'objects', 'objects/info'].map(find));
  const files = await Promise.all(['config', 'objects/info/alternates'].map(find));
  return folders.every((one) => one?.isDirectory()) && files.every((one) => one?.isFile());
}

/** The file is replaced and not written to, because it may be a hard link. */
async function replaceFile(file: string, content: string | Buffer): Promise<void> {
  await rm(file, { force: true, recursive: true });
  await writeFile(file, content);
}

async function addToFile(file: string, text: string): Promise<void> {
  if (text) await replaceFile(file, Buffer.concat([await readFile(file), Buffer.from(text)]));
}

/** Makes the agent's git see the checkout as unchanged, and work with its LFS files and submodules. */
export async function configureAgentGit(
  workspace: Workspace,
  state: CheckoutState,
  hasLfs: boolean,
): Promise<void> {
  const gitDir = join(workspace.checkout.source, '.git');
  const isNested = (path: string): boolean =>
    state.submodules.some((other) => path.startsWith(`${other.path}/`));
  const submodules = state.submodules
    .filter(({ path }) => !isNested(path))
    .map(({ name, url }) => `[submodule ${quote(name)}]\n\tactive = true\n\turl = ${quote(url)}\n`);
  await replaceFile(join(gitDir, 'info/attributes'), writeOverrides(state));
  await addToFile(join(gitDir, 'config'), [hasLfs ? LFS_SETTINGS : '', ...submodules].join(''));
  if (hasLfs && state.attributes)
    await addToFile(join(gitDir, 'objects/info/alternates'), `${lfsAlternate(workspace)}\n`);
}

export async function addAgentRefs(
  { checkout }: Workspace,
  refs: Record<string, string>,
): Promise<void> {
  const lines = Object.entries(refs).map(([name, id]) => `${id} ${name}\n`);
  if (lines.length > 0) await appendFile(join(checkout.source, '.git/packed-refs'), lines.join(''));
}
