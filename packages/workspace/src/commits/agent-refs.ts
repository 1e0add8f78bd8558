import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Workspace } from '../checkout/workspace.ts';
import { createGit, type Git } from '../git/git.ts';
import { packOf } from '../git/unbundle.ts';
import { runProcess } from '../process/run-process.ts';

// The agent's `.git` may hold anything, such as a named pipe, a link or a setting that runs a
// program. So it is opened only in the sandbox, for a limited time, and never beside a writable
// private git folder.

const TIMEOUT_MS = 60_000;

/** Opens the agent's git folder read-only. Whatever it answers must be checked before use. */
export function openAgentGit({ sandbox, checkout, objects, signal }: Workspace): Git {
  const cwd = sandbox.locate(checkout);
  const mounts = [{ ...checkout, writable: false }, objects];
  // With no protocol allowed, a folder that poses as a partial clone can start no transport.
  const located = { PATH: sandbox.searchPath, GIT_DIR: join(cwd, '.git'), GIT_ALLOW_PROTOCOL: '' };
  return createGit(
    ({ argv, env }) => sandbox.wrap({ argv, env: { ...env, ...located }, cwd }, { mounts }),
    AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
  );
}

/** What an agent's git folder shows when a run begins. */
export interface AgentRefs {
  /** The branch that is checked out, and its commit. */
  branch: string;
  head: string;
  /** The other parent of a merge that is under way. */
  mergeHead?: string;
  /** The remote's branches that the agent may merge, each with its newest commit. */
  offered: Record<string, string>;
}

const SET_REFS = `set -e
git() { command git -c core.hooksPath=/dev/null -c core.fsmonitor=false "$@"; }
if [ -n "$INDEX" ]; then
  if [ -n "$HAS_PACK" ]; then git index-pack --stdin --fix-thin; fi
  (cd .git; rm -rf index *.lock MERGE_* CHERRY_PICK_HEAD REVERT_HEAD rebase-merge rebase-apply sequencer)
  cp -p "$INDEX" .git/index
fi
printf %s "$UPDATES" | git update-ref --no-deref --stdin
git symbolic-ref HEAD "$BRANCH"
if [ -n "$MERGING" ]; then echo "$MERGING" > .git/MERGE_HEAD; echo "Merge commit '$MERGING'" > .git/MERGE_MSG; fi`;

/**
 * Sets the agent's branches. A kept checkout still shows the last iteration as the agent left it, so
 * with `kept` it also gets the recorded commits and index. Returns false if the folder is broken.
 */
export async function setAgentRefs(
  { sandbox, checkout, objects, privateGit, signal }: Workspace,
  { branch, head, mergeHead = '', offered }: AgentRefs,
  kept?: { bundle: Buffer | null },
): Promise<boolean> {
  const refs = new Map([
    ...Object.entries(offered).flatMap(([name, commit]): [string, string][] => [
      [`refs/heads/${name}`, commit],
      [`refs/remotes/origin/${name}`, commit],
    ]),
    [`refs/heads/${branch}`, head],
  ]);
  const cwd = sandbox.locate(checkout);
  const env = {
    PATH: sandbox.searchPath,
    GIT_DIR: join(cwd, '.git'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_GLOBAL: '/dev/null',
    GIT_ALLOW_PROTOCOL: '',
    INDEX: kept ? join(sandbox.locate(privateGit), 'index') : '',
    HAS_PACK: kept?.bundle ? '1' : '',
    UPDATES: [...refs].map(([name, commit]) => `update ${name} ${commit}\n`).join(''),
    BRANCH: `refs/heads/${branch}`,
    MERGING: mergeHead,
  };
  const mounts = [checkout, objects, { ...privateGit, writable: false }];
  const command = sandbox.wrap({ argv: ['sh', '-c', SET_REFS], env, cwd }, { mounts });
  const options = {
    signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
    input: kept?.bundle ? packOf(kept.bundle) : undefined,
  };
  const exit = await runProcess(command, options, text).catch(() => signal.throwIfAborted());
  return exit?.exitCode === 0;
}
