import type { Workspace } from './workspace.ts';

/**
 * Says whether a file in the checkout differs from a commit's, or exists in only one of them. It
 * does not touch the index, so it may run while the agent works.
 */
export async function hasFileChanged(
  { treeGit }: Workspace,
  commit: string,
  path: string,
): Promise<boolean> {
  async function findId(args: string[]): Promise<string | undefined> {
    const { exitCode, output } = await treeGit.attempt(args);
    return exitCode === 0 ? output.toString() : undefined;
  }
  const [committed, current] = await Promise.all([
    findId(['rev-parse', '--verify', '--quiet', `${commit}:${path}`]),
    findId(['hash-object', '--', path]),
  ]);
  if (committed === current) return false;
  // Git leaves the line endings of a file alone if it was committed with CRLF.
  return !committed || committed !== (await findId(['hash-object', '--no-filters', '--', path]));
}
