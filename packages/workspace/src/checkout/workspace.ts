import { chmod, cp, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { removeFolder } from '../disk.ts';
import { createGit, type Git } from '../git/git.ts';
import { initRepository } from '../git/init-repository.ts';
import { unbundle } from '../git/unbundle.ts';
import type { Mount, Sandbox } from '../sandbox/sandbox.ts';
import { AGENT_HOME } from '../sandbox/system-files.ts';

/** The folder in which one run works. */
export interface Workspace {
  dir: string;
  sandbox: Sandbox;
  /** The files, with a `.git` that is the agent's to use or to wreck. We never read it as ours. */
  checkout: Mount;
  home: Mount;
  /** The mirror's objects, which the checkout borrows. */
  objects: Mount;
  /** Git on the ledger: a git folder of our own, which no agent sees. It runs in the sandbox. */
  git: Git;
  /** The same, with the checkout as its work tree. */
  treeGit: Git;
}

export interface WorkspaceRequest {
  dir: string;
  mirrorDir: string;
  sandbox: Sandbox;
  signal: AbortSignal;
}

/** What to check out, and the branch that it started from. */
export interface Revision {
  baseBranch: string;
  baseCommit: string;
  headCommit: string;
}

const ledgerOf = (dir: string): string => join(dir, 'ledger');

function describeWorkspace({ dir, mirrorDir, sandbox, signal }: WorkspaceRequest): Workspace {
  const checkout = { source: join(dir, 'repo'), target: '/workspace', writable: true };
  const home = { source: join(dir, 'home'), target: AGENT_HOME, writable: true };
  const objects = { source: join(mirrorDir, 'objects'), target: '/opt/codeforge/objects' };
  const ledger = { source: ledgerOf(dir), target: '/opt/codeforge/ledger', writable: true };

  const gitIn = (cwd: Mount, extraEnv: Record<string, string>): Git =>
    createGit(({ argv, env }) => {
      const located = { PATH: sandbox.searchPath, GIT_DIR: sandbox.locate(ledger) };
      const command = { argv, env: { ...env, ...located, ...extraEnv }, cwd: sandbox.locate(cwd) };
      return sandbox.wrap(command, { mounts: [checkout, objects, ledger] });
    }, signal);

  const git = gitIn(ledger, {});
  const treeGit = gitIn(checkout, { GIT_WORK_TREE: sandbox.locate(checkout) });
  return { dir, sandbox, checkout, home, objects, git, treeGit };
}

/** Gives a run a home in which no earlier run has left anything. */
export async function resetHome({ home }: Workspace): Promise<void> {
  await removeFolder(home.source);
  await mkdir(home.source, { recursive: true, mode: 0o700 });
}

/** Opens a workspace that an earlier run kept. */
export async function reopenWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  const workspace = describeWorkspace(request);
  await resetHome(workspace);
  // An agent can leave a setuid program, which no other user of the host must reach.
  await chmod(workspace.dir, 0o700);
  return workspace;
}

/** Checks out a commit from the mirror, or from a bundle whose base the mirror has. */
export async function createWorkspace(
  request: WorkspaceRequest,
  { baseBranch, baseCommit, headCommit, bundle }: Revision & { bundle?: Buffer | null },
): Promise<Workspace> {
  const workspace = await reopenWorkspace(request);
  const { dir, sandbox, checkout, objects, git, treeGit } = workspace;
  const borrowFrom = sandbox.locate(objects);
  const agentGitDir = join(checkout.source, '.git');
  const branch = `refs/heads/${baseBranch}`;

  await initRepository(ledgerOf(dir), { isBare: true, borrowFrom });
  await initRepository(agentGitDir, {
    isBare: false,
    borrowFrom,
    head: branch,
    refs: { [branch]: headCommit, [`refs/remotes/origin/${baseBranch}`]: baseCommit },
  });
  if (bundle) {
    await unbundle(git, bundle);
    await cp(join(ledgerOf(dir), 'objects/pack'), join(agentGitDir, 'objects/pack'), {
      recursive: true,
    });
  }
  await treeGit.text(['read-tree', '--reset', '-u', headCommit]);
  // Git trusts an entry only if the index is newer than the file, so the copy must keep its age.
  await cp(join(ledgerOf(dir), 'index'), join(agentGitDir, 'index'), { preserveTimestamps: true });
  return workspace;
}

/** Lends a second checkout, which has a revision's files and nothing else, and then removes it. */
export async function withCleanCopy<T>(
  { dir, objects, sandbox }: Workspace,
  revision: Revision & { bundle: Buffer | null },
  signal: AbortSignal,
  use: (copy: Workspace) => Promise<T>,
): Promise<T> {
  const request = { dir: join(dir, 'copy'), mirrorDir: dirname(objects.source), sandbox, signal };
  try {
    return await use(await createWorkspace(request, revision));
  } finally {
    await removeFolder(request.dir);
  }
}
