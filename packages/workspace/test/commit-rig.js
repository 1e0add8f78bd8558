import { join } from 'node:path';
import { Settings } from '@codeforge/runtime';
import { SYSTEM_PATH, scratchDir } from '@codeforge/testkit';
import * as workspaces from '../src/index.ts';

const signal = new AbortController().signal;
export const IDENTITY = { name: 'The Bot', email: 'bot@example.com' };

export function openMirror(repo) {
  const request = { teamId: 't', remote: { url: repo.fileUrl }, searchPath: SYSTEM_PATH, signal };
  return workspaces.openMirror({ ...request, dataDir: scratchDir('data') });
}

export async function findSandbox() {
  const settings = { sandbox: Settings.parse({}).sandbox, data_dir: scratchDir('data') };
  return (await workspaces.chooseSandbox(settings, SYSTEM_PATH)).sandbox;
}

/** Checks a branch out, or an earlier snapshot, runs a script where an agent would, and records it. */
export async function record(
  sandbox,
  repo,
  script,
  { branch = 'main', from, offer, ...options } = {},
) {
  const mirror = await openMirror(repo);
  const tip = await workspaces.fetchBranch(mirror, branch);
  const start = from ?? { baseBranch: branch, baseCommit: tip, headCommit: tip, bundle: null };
  const request = { dir: join(scratchDir('work'), 'w'), mirrorDir: mirror.dir, sandbox, signal };
  const workspace = { ...(await workspaces.createWorkspace(request, start)), identity: IDENTITY };
  const offered = offer ? { [offer]: await workspaces.fetchBranch(mirror, offer) } : {};
  if (offer)
    await workspaces.setAgentRefs(workspace, { branch: 'work', head: start.headCommit, offered });
  const { exitCode, stderr } = await workspaces.runShell(workspace, {
    script: `set -e; ${script}`,
    tailBytes: 4096,
    egress: { allowHosts: [] },
    mask: String,
    signal,
  });
  if (exitCode !== 0) throw new Error(stderr);
  const recorded = await workspaces.takeSnapshot(workspace, start, {
    maxMb: 1,
    offered,
    ...options,
  });
  const { baseCommit, headCommit } = recorded.snapshot;
  const log = (format) =>
    workspace.git.text([
      'log',
      '--first-parent',
      `--format=${format}`,
      `${baseCommit}..${headCommit}`,
    ]);
  return { ...recorded, git: workspace.git, log };
}

/** Loads a snapshot into a new mirror, as another worker would. */
export async function load(repo, snapshot) {
  const mirror = await openMirror(repo);
  await workspaces.fetchSnapshotBase(mirror, snapshot);
  await workspaces.unbundle(mirror.git, snapshot.bundle);
  return mirror;
}
