import { chmod, cp, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Identity } from '../commits/identity.ts';
import { allEnded } from '@codeforge/runtime';
import { removeFolder } from '../disk.ts';
import type { PreparedEnvironment } from '../environment/prepared-environment.ts';
import type { SetupChanges } from '../environment/setup-changes.ts';
import { createGit, type Git } from '../git/git.ts';
import { initRepository } from '../git/init-repository.ts';
import { unbundle } from '../git/unbundle.ts';
import { storeBundledLfsObjects } from '../lfs/bundled-objects.ts';
import type { Mount, Sandbox } from '../sandbox/sandbox.ts';
import { AGENT_HOME } from '../sandbox/system-files.ts';
import { addAgentRefs } from './agent-git.ts';
import type { CheckoutSources } from './checkout-sources.ts';
import { writeCheckoutState } from './checkout-state.ts';
import { ageIndex, copyIndex, readIndexChecksum } from './index-file.ts';
import { privateIndexOf, writeFiles } from './write-files.ts';

/**
 * What a checkout is for. One to `read` is never recorded, and has no tags. One to `review` has
 * only the commit's blobs, as they are.
 */
export type Purpose = 'change' | 'read' | 'review';

/** The folder in which one run works. */
export interface Workspace {
  dir: string;
  sandbox: Sandbox;
  purpose: Purpose;
  sources?: CheckoutSources;
  /**
   * The working tree. The agent may use or break its `.git`, so the worker never trusts that
   * folder.
   */
  checkout: Mount;
  home: Mount;
  /** The mirror's objects, which the checkout uses as a git alternate. */
  objects: Mount;
  /** The worker's private git folder, which no agent sees. */
  privateGit: Mount;
  /** Runs git, inside the sandbox, on the private git folder. */
  git: Git;
  /** Runs git on the private git folder, with the checkout as the work tree. */
  treeGit: Git;
  /** The checkout's folder name. It is set only when a task checks out several repositories. */
  name?: string;
  /** The checkouts of the extra repositories. They share this workspace's `dir` and home. */
  extraCheckouts: ExtraCheckout[];
  /** Copies of the base commit's skills and guides. An agent can never write to them. */
  guidance: Mount;
  hasGuidance?: boolean;
  /** Who commits in this workspace. */
  identity?: Identity;
  /** The signal that aborts `git` and `treeGit`. */
  signal: AbortSignal;
  /** This is set once the checkout has been made ready to work in. */
  environment?: PreparedEnvironment;
  setupChanges?: SetupChanges;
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
  /** Unset, it is `change`. */
  purpose?: Purpose;
  /** Without them a checkout has no tags, empty submodules, and only the LFS files that the mirror has. */
  sources?: CheckoutSources;
}

/** What to check out, and the branch that it started from. */
export interface Revision {
  baseBranch: string;
  baseCommit: string;
  headCommit: string;
}

interface BundledRevision extends Revision {
  bundle?: Buffer | null;
  /** If this is set, the head's files are checked out as uncommitted changes on top of this commit. */
  uncommittedOn?: string;
}

function describeWorkspace(request: WorkspaceRequest): Workspace {
  const { dir, mirrorDir, sandbox, signal, name, purpose = 'change', sources } = request;
  const within = (folder: string): string => join(folder, name ?? '');
  const checkout = {
    source: within(join(dir, 'repo')),
    target: within('/workspace'),
    writable: true,
  };
  const home = { source: join(dir, 'home'), target: AGENT_HOME, writable: true };
  const objects = { source: join(mirrorDir, 'objects'), target: within('/opt/codeforge/objects') };
  const guidance = { source: join(dir, 'guidance'), target: '/opt/codeforge/guidance' };
  const privateGit = {
    // The folder keeps its name, because workspaces of earlier releases are reopened.
    source: within(join(dir, 'ledger')),
    target: '/opt/codeforge/ledger',
    writable: true,
  };

  const gitIn = (cwd: Mount, mounts: Mount[], extraEnv: Record<string, string>): Git =>
    createGit(({ argv, env }) => {
      const located = { PATH: sandbox.searchPath, GIT_DIR: sandbox.locate(privateGit) };
      const command = { argv, env: { ...located, ...extraEnv, ...env }, cwd: sandbox.locate(cwd) };
      return sandbox.wrap(command, { mounts: [...mounts, objects, privateGit] });
    }, signal);

  const git = gitIn(privateGit, [], {});
  const treeGit = gitIn(checkout, [checkout], { GIT_WORK_TREE: sandbox.locate(checkout) });
  return {
    dir,
    sandbox,
    purpose,
    sources,
    checkout,
    home,
    objects,
    guidance,
    privateGit,
    git,
    treeGit,
    signal,
    name,
    extraCheckouts: [],
  };
}

/** Returns the request for another checkout of a workspace's repository, with all that the workspace has. */
export function requestLike(
  { objects, sandbox, name, purpose, sources }: Workspace,
  dir: string,
  signal: AbortSignal,
): WorkspaceRequest {
  return { dir, mirrorDir: dirname(objects.source), sandbox, signal, name, purpose, sources };
}

/** Returns the same workspace with git commands that `signal` aborts, in place of its own signal. */
export function withSignal<Same extends Workspace>(workspace: Same, signal: AbortSignal): Same {
  const { git, treeGit } = describeWorkspace(requestLike(workspace, workspace.dir, signal));
  const extraCheckouts = workspace.extraCheckouts.map((extra) => withSignal(extra, signal));
  return { ...workspace, signal, git, treeGit, extraCheckouts };
}

/** Lists the checkouts that a command in a workspace sees, starting with the main one. */
export function listCheckouts({ checkout, extraCheckouts }: Workspace, mayWrite: boolean): Mount[] {
  return [
    { ...checkout, writable: mayWrite },
    ...extraCheckouts.map((other) => ({
      ...other.checkout,
      writable: mayWrite && other.isWritable,
    })),
  ];
}

/** Lists the mounts of every checkout, and of the mirror objects that the checkouts use. */
export function listRepositoryMounts(workspace: Workspace, mayWrite: boolean): Mount[] {
  const objectMounts = [workspace, ...workspace.extraCheckouts].map(({ objects }) => objects);
  return [...listCheckouts(workspace, mayWrite), ...objectMounts];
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

/** Opens a workspace without its files. A sandbox can mount it, and its `git` can read the mirror. */
export async function openEmptyWorkspace(request: WorkspaceRequest): Promise<Workspace> {
  const workspace = await reopenWorkspace(request);
  const alternateObjects = request.sandbox.locate(workspace.objects);
  await mkdir(workspace.checkout.source, { recursive: true });
  initRepository(workspace.privateGit.source, { isBare: true, alternateObjects });
  return workspace;
}

export async function createWorkspace(
  request: WorkspaceRequest,
  revision: BundledRevision,
): Promise<Workspace> {
  return checkOut(await openEmptyWorkspace(request), revision);
}

/** Makes new files untracked again, so that one which the agent ignores later is not recorded. */
async function resetIndex(treeGit: Git, commit: string): Promise<void> {
  // A recorded file that is ignored already was added by force, and stays in the index.
  const forced = await treeGit.bytes(['ls-files', '-z', '-c', '-i', '--exclude-standard']);
  await treeGit.text(['read-tree', '--reset', commit]);
  if (forced.length > 0)
    await treeGit.text(['update-index', '--add', '--replace', '-z', '--stdin'], { input: forced });
}

/**
 * Checks out a commit from the mirror, or from a bundle whose base the mirror has. In a workspace
 * that no command has written to, it can be called again, and then writes only the difference.
 */
export async function checkOut(
  workspace: Workspace,
  { baseBranch, baseCommit, headCommit, bundle, uncommittedOn = headCommit }: BundledRevision,
): Promise<Workspace> {
  const { sandbox, checkout, objects, git, treeGit, purpose, sources } = workspace;
  const alternateObjects = sandbox.locate(objects);
  const agentGitDir = join(checkout.source, '.git');
  const branch = `refs/heads/${baseBranch}`;

  initRepository(agentGitDir, {
    isBare: false,
    usesAttributes: purpose !== 'review',
    alternateObjects,
    head: branch,
    refs: { [branch]: uncommittedOn, [`refs/remotes/origin/${baseBranch}`]: baseCommit },
  });
  if (bundle) {
    await unbundle(git, bundle);
    await cp(join(workspace.privateGit.source, 'objects/pack'), join(agentGitDir, 'objects/pack'), {
      recursive: true,
    });
    await storeBundledLfsObjects(git, dirname(objects.source), bundle);
  }
  const [{ state, index, isFirst }, tags] = await allEnded([
    writeFiles(workspace, headCommit),
    purpose === 'change' ? sources?.fetchTags() : undefined,
  ]);
  await addAgentRefs(workspace, tags ?? {});
  if (uncommittedOn !== headCommit) await resetIndex(treeGit, uncommittedOn);
  if (isFirst && purpose === 'change') await ageIndex(privateIndexOf(workspace), index);
  const indexChecksum =
    uncommittedOn === headCommit ? await readIndexChecksum(privateIndexOf(workspace)) : undefined;
  await Promise.all([
    copyIndex(privateIndexOf(workspace), join(agentGitDir, 'index')),
    writeCheckoutState(workspace, { ...state, indexed: uncommittedOn, indexChecksum }),
  ]);
  return workspace;
}
