import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { NotCarried } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { showPath } from '../git/git-paths.ts';
import { initRepository } from '../git/init-repository.ts';
import { runProcess } from '../process/run-process.ts';
import { writeOverrides } from './agent-git.ts';
import type { FetchSubmodule, SubmoduleSource } from './checkout-sources.ts';
import { readCheckoutState, type CheckoutState } from './checkout-state.ts';
import { convertFiles, type WriteLfsFiles } from './convert-files.ts';
import { IndexFile } from './index-file.ts';
import { submoduleGitName, submoduleTree } from './work-tree.ts';
import type { Workspace } from './workspace.ts';

const MAX_SUBMODULES = 200;
const MAX_DEPTH = 5;

export type Submodules = Pick<CheckoutState, 'submodules' | 'notCarried'>;

/** A path in the checkout may lead through a link, so only a sandboxed command writes to one. */
async function runInCheckout(workspace: Workspace, script: string, args: string[]): Promise<void> {
  const { sandbox, checkout, privateGit, signal } = workspace;
  const command = {
    argv: ['sh', '-ec', script, 'sh', ...args] as const,
    env: { PATH: sandbox.searchPath },
    cwd: sandbox.locate(checkout),
  };
  const wrapped = sandbox.wrap(command, { mounts: [checkout, privateGit] });
  const { exitCode, stderr } = await runProcess(wrapped, { signal }, text);
  if (exitCode !== 0) throw new CodeForgeError('run_failed', `cannot write a submodule: ${stderr}`);
}

/** Empties the submodules that the next checkout does not have at the same commit, and returns the rest. */
export async function removeSubmodules(
  workspace: Workspace,
  earlier: CheckoutState['submodules'],
  isStillWanted: (submodule: { path: string; commit: string }) => boolean,
): Promise<CheckoutState['submodules']> {
  const removed: string[] = [];
  const kept: typeof earlier = [];
  // A submodule is listed before those inside it.
  for (const submodule of earlier) {
    const isInside = (path: string): boolean => submodule.path.startsWith(`${path}/`);
    if (removed.some(isInside)) continue;
    if (kept.some(({ path }) => isInside(path)) || isStillWanted(submodule)) kept.push(submodule);
    else removed.push(submodule.path);
  }
  if (removed.length > 0)
    await runInCheckout(workspace, 'rm -rf -- "$@"; mkdir -p -- "$@"', removed);
  for (const { commit } of earlier) {
    if (kept.some((other) => other.commit === commit)) continue;
    const gitDir = join(workspace.privateGit.source, submoduleGitName(commit));
    await rm(gitDir, { recursive: true, force: true });
  }
  return kept;
}

/**
 * Gives a submodule a copy of its one commit. Its mirror is never mounted, so upkeep may remove that
 * at any time.
 */
async function writeSubmodule(
  workspace: Workspace,
  { path, commit }: { path: string; commit: string },
  { mirror }: SubmoduleSource,
): Promise<{ index: IndexFile; notCarried: NotCarried[] }> {
  const tree = submoduleTree(workspace, path, commit);
  const { git, gitDir } = tree;
  await rm(gitDir, { recursive: true, force: true });
  initRepository(gitDir, { isBare: false, head: commit, usesAttributes: true });
  await writeFile(join(gitDir, 'shallow'), `${commit}\n`);
  const pack = [
    'pack-objects',
    '--quiet',
    '--revs',
    '--window=0',
    join(gitDir, 'objects/pack/pack'),
  ];
  await mirror.git.text(pack, { input: `--shallow ${commit}\n${commit}\n` });
  await git.text(['read-tree', '--reset', '-u', commit]);

  const index = await IndexFile.read(join(gitDir, 'index'));
  const writeLfsFiles: WriteLfsFiles = async (files) => ({
    notPointers: [],
    notCarried: files.map((file) => ({
      kind: 'lfs',
      path: tree.prefix + showPath(file.path),
      reason: 'it is only a pointer, because LFS files inside a submodule are not fetched',
      is_lost: false,
    })),
  });
  const conversions = await convertFiles(tree, { index, writeLfsFiles });
  await writeFile(join(gitDir, 'info/attributes'), writeOverrides(conversions));
  const located = join(workspace.sandbox.locate(workspace.privateGit), submoduleGitName(commit));
  const copy = 'rm -rf -- "$2"; cp -R -- "$1" "$2"; touch -r "$1/index" -- "$2/index"';
  await runInCheckout(workspace, copy, [located, `${tree.prefix}.git`]);
  return { index, notCarried: conversions.notCarried };
}

/** Checks out the submodules that an index lists and that are not `kept` from before, and theirs in turn. */
export async function addSubmodules(
  workspace: Workspace,
  mainIndex: IndexFile,
  kept: CheckoutState['submodules'],
): Promise<Submodules> {
  const found: Submodules = { submodules: [...kept], notCarried: [] };

  async function addAll(
    index: IndexFile,
    prefix: string,
    fetchSubmodule: FetchSubmodule | undefined,
    depth: number,
  ): Promise<void> {
    for (const { id: commit, path: ownPath } of index.listSubmodules()) {
      const path = prefix + showPath(ownPath);
      if (kept.some((other) => other.path === path)) continue;
      const source =
        depth > MAX_DEPTH || found.submodules.length >= MAX_SUBMODULES
          ? { problem: `the limit is ${MAX_SUBMODULES} submodules, ${MAX_DEPTH} levels deep` }
          : ((await fetchSubmodule?.(showPath(ownPath), commit)) ?? {
              problem: 'a review gets no submodules',
            });
      if ('problem' in source) {
        const reason = `the submodule is empty: ${source.problem}`;
        found.notCarried.push({ kind: 'submodule', path, reason, is_lost: false });
        continue;
      }
      const written = await writeSubmodule(workspace, { path, commit }, source);
      found.submodules.push({ path, commit, name: source.name, url: source.mirror.remote.url });
      found.notCarried = found.notCarried.concat(written.notCarried);
      await addAll(written.index, `${path}/`, source.fetchSubmodule, depth + 1);
    }
  }

  await addAll(mainIndex, '', workspace.sources?.fetchSubmodule, 1);
  return found;
}

/** Takes the submodules' files as they are now for unchanged, so that what set-up wrote is no lost change. */
export async function acceptSubmoduleFiles(workspace: Workspace): Promise<void> {
  for (const { path, commit } of (await readCheckoutState(workspace)).submodules)
    await submoduleTree(workspace, path, commit).git.attempt(['add', '--all']);
}
