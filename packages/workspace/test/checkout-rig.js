import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Settings } from '@codeforge/runtime';
import { SYSTEM_PATH, scratchDir } from '@codeforge/testkit';
import * as workspaces from '../src/index.ts';

export const signal = new AbortController().signal;

let chosen;

function getSandbox() {
  const config = { sandbox: Settings.parse({}).sandbox, data_dir: scratchDir('data') };
  return (chosen ??= workspaces.chooseSandbox(config, SYSTEM_PATH).then(({ sandbox }) => sandbox));
}

/** Runs a script where an agent would run, and returns its output. */
export async function runIn(workspace, script) {
  const { sandbox, checkout, objects } = workspace;
  const env = { PATH: sandbox.searchPath, ...workspaces.COMMITTER };
  const command = { argv: ['bash', '-ec', script], env, cwd: sandbox.locate(checkout) };
  const wrapped = sandbox.wrap(command, { mounts: [checkout, objects] });
  const { exitCode, stderr, output } = await workspaces.runProcess(wrapped, { signal }, text);
  if (exitCode !== 0) throw new Error(`${script}\n${output}${stderr}`);
  return output;
}

/** Plays one worker, which has fetched a remote's main branch into a mirror of its own. */
export async function startWorker(remote, { maxLfsMb = 100, changeSandbox = (it) => it } = {}) {
  const dataDir = scratchDir('data');
  const sandbox = changeSandbox(await getSandbox());
  const open = (url) =>
    workspaces.openMirror({
      dataDir,
      teamId: 't',
      remote: { ...remote, url },
      searchPath: SYSTEM_PATH,
      signal,
    });
  const mirror = await open(remote.url);
  const commit = await workspaces.fetchBranch(mirror, 'main');
  const base = { baseBranch: 'main', baseCommit: commit, headCommit: commit };
  let count = 0;

  const request = (options) => ({
    dir: join(dataDir, `workspace-${++count}`),
    mirrorDir: mirror.dir,
    sandbox,
    signal,
    sources: {
      remoteUrl: remote.url,
      fetchTags: () => workspaces.fetchTags(mirror),
      fetchSubmodule: workspaces.createSubmoduleFetcher(mirror, commit, open),
      fetchLfsFiles: (files) =>
        workspaces.fetchLfsFiles(mirror, files, { commit, maxMb: maxLfsMb }),
    },
    ...options,
  });

  return {
    mirror,
    base,
    request,
    checkOut: (revision = base, options = {}) =>
      workspaces.createWorkspace(request(options), revision),
    async record(workspace, { parent = base, ...options } = {}) {
      const all = { maxMb: 5, ...options };
      const { snapshot, changes } = await workspaces.takeSnapshot(workspace, parent, all);
      const notCarried = await workspaces.findNotCarried(workspace, snapshot, all);
      const read = (path) =>
        workspace.git.bytes(['cat-file', 'blob', `${snapshot.headCommit}:${path}`]);
      return { snapshot, changes, notCarried, read };
    },
  };
}
