import { chmod, cp, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { allEnded } from '@codeforge/runtime';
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
  /** The checkout's folder, where it is one of several that lie side by side. */
  name?: string;
  /** The others. They share its `dir` and its home. */
  extraCheckouts: ExtraCheckout[];
  /** Copies of the base commit's skills and guides. An agent can never write to them. */
  guidance: Mount;
  hasGuidance?: boolean;
}

export interface ExtraCheckout extends Workspace {
  name: string;
  isWritable: boolean;
}

export interface WorkspaceRequest {
  dir: string;
  mirrorDir: string;
  sandbox: Sandbox;
  signal: AbortSignal;
  name?: string;
}

/** What to check out, and the branch that it started from. */
export interface Revision {
  baseBranch: string;
  baseCommit: string;
  headCommit: string;
}

type Bundled = Revision & { bundle?: Buffer | null };

const ledgerOf = ({ dir, name = '' }: Pick<Workspace, 'dir' | 'name'>): string =>
  join(dir, 'ledger', name);

function describeWorkspace(request: WorkspaceRequest): Workspace {
  const { dir, mirrorDir, sandbox, signal, name } = request;
  const within = (folder: string): string => join(folder, name ?? '');
  const checkout = {
    source: within(join(dir, 'repo')),
    target: within('/workspace'),
    writable: true,
  };
  const home = { source: join(dir, 'home'), target: AGENT_HOME, writable: true };
  const objects = { source: join(mirrorDir, 'objects'), target: within('/opt/codeforge/objects') };
  const guidance = { source: join(dir, 'guidance'), target: '/opt/codeforge/guidance' };
  const ledger = { source: ledgerOf(request), target: '/opt/codeforge/ledger', writable: true };

  const gitIn = (cwd: Mount, extraEnv: Record<string, string>): Git =>
    createGit(({ argv, env }) => {
      const located = { PATH: sandbox.searchPath, GIT_DIR: sandbox.locate(ledger) };
      const command = { argv, env: { ...env, ...located, ...extraEnv }, cwd: sandbox.locate(cwd) };
      return sandbox.wrap(command, { mounts: [checkout, objects, ledger] });
    }, signal);

  const git = gitIn(ledger, {});
  const treeGit = gitIn(checkout, { GIT_WORK_TREE: sandbox.locate(checkout) });
  return {
    dir,
    sandbox,
    checkout,
    home,
    objects,
    guidance,
    git,
    treeGit,
    name,
    extraCheckouts: [],
  };
}

/** The checkouts that a command in a workspace sees, its own first. */
export function listCheckouts({ checkout, extraCheckouts }: Workspace, mayWrite: boolean): Mount[] {
  return [
    { ...checkout, writable: mayWrite },
    ...extraCheckouts.map((other) => ({
      ...other.checkout,
      writable: mayWrite && other.isWritable,
    })),
  ];
}

/** The same, with the objects that they borrow. */
export function listRepositoryMounts(workspace: Workspace, mayWrite: boolean): Mount[] {
  const borrowed = [workspace, ...workspace.extraCheckouts].map(({ objects }) => objects);
  return [...listCheckouts(workspace, mayWrite), ...borrowed];
}

export function getExtraCheckout({ extraCheckouts }: Workspace, name: string): ExtraCheckout {
  const extraCheckout = extraCheckouts.find((other) => other.name === name);
  if (!extraCheckout) throw new Error(`"${name}" is not checked out`);
  return extraCheckout;
}

/** Gives a run a home in which no earlier run has left anything. */
export async function resetHome({ home }: Workspace): Promise<void> {
  await removeFolder(home.source);
  await mkdir(home.source, { recursive: true, mode: 0o700 });
}

/** Opens a workspace's folder, which an earlier run may have kept, with an empty home and no guidance. */
export async function reopenWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  const workspace = describeWorkspace(request);
  await resetHome(workspace);
  await removeFolder(workspace.guidance.source);
  await mkdir(workspace.guidance.source);
  // An agent can leave a setuid program, which no other user of the host must reach.
  await chmod(workspace.dir, 0o700);
  return workspace;
}

/** Opens a workspace that a sandbox can mount before `checkOut` has filled it. */
export async function openEmptyWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  const workspace = await reopenWorkspace(request);
  await mkdir(workspace.checkout.source, { recursive: true });
  return workspace;
}

export async function createWorkspace(
  request: WorkspaceRequest,
  revision: Bundled,
): Promise<Workspace> {
  return checkOut(await reopenWorkspace(request), revision);
}

/** Checks out a commit from the mirror, or from a bundle whose base the mirror has. */
export async function checkOut(
  workspace: Workspace,
  { baseBranch, baseCommit, headCommit, bundle }: Bundled,
): Promise<Workspace> {
  const { sandbox, checkout, objects, git, treeGit } = workspace;
  const borrowFrom = sandbox.locate(objects);
  const agentGitDir = join(checkout.source, '.git');
  const branch = `refs/heads/${baseBranch}`;

  await allEnded([
    initRepository(ledgerOf(workspace), { isBare: true, borrowFrom }),
    initRepository(agentGitDir, {
      isBare: false,
      borrowFrom,
      head: branch,
      refs: { [branch]: headCommit, [`refs/remotes/origin/${baseBranch}`]: baseCommit },
    }),
  ]);
  if (bundle) {
    await unbundle(git, bundle);
    await cp(join(ledgerOf(workspace), 'objects/pack'), join(agentGitDir, 'objects/pack'), {
      recursive: true,
    });
  }
  await treeGit.text(['read-tree', '--reset', '-u', headCommit]);
  // Git trusts an entry only if the index is newer than the file, so the copy must keep its age.
  await cp(join(ledgerOf(workspace), 'index'), join(agentGitDir, 'index'), {
    preserveTimestamps: true,
  });
  return workspace;
}

/** Lends a second set of checkouts, which have a revision's files and nothing else, and then removes it. */
export async function withCleanCopy<T>(
  workspace: Workspace,
  revision: Bundled & { extras?: (Bundled & { name: string })[] },
  signal: AbortSignal,
  use: (copy: Workspace) => Promise<T>,
): Promise<T> {
  const dir = join(workspace.dir, 'copy');
  const copyOf = ({ objects, sandbox, name }: Workspace, files: Bundled): Promise<Workspace> =>
    createWorkspace({ dir, mirrorDir: dirname(objects.source), sandbox, signal, name }, files);
  try {
    const copy = await copyOf(workspace, revision);
    for (const extra of revision.extras ?? []) {
      const original = getExtraCheckout(workspace, extra.name);
      const { name, isWritable } = original;
      copy.extraCheckouts.push({ ...(await copyOf(original, extra)), name, isWritable });
    }
    return await use(copy);
  } finally {
    await removeFolder(dir);
  }
}
