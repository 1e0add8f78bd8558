import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { NotCarried } from '@codeforge/contract';
import { hostPath, showPath, splitListing } from '../git/git-paths.ts';
import { parseRawDiff } from '../git/raw-diff.ts';
import { findLfsLosses } from '../lfs/find-lfs-losses.ts';
import { LFS_FILTER } from '../lfs/lfs-filter.ts';
import { fingerprintAttributes, readConversions } from './attributes.ts';
import { readCheckoutState, writeCheckoutState, type CheckoutState } from './checkout-state.ts';
import { IndexFile, SUBMODULE_MODE } from './index-file.ts';
import { recordedIndexOf, type RecordOptions } from './record-tree.ts';
import { listStagedChanges } from './staged-changes.ts';
import { mainTree, submoduleTree, type WorkTree } from './work-tree.ts';
import type { Revision, Workspace } from './workspace.ts';

const INSIDE_SUBMODULE = 'it was changed inside a submodule, and such changes are not kept';
const OTHER_COMMIT = 'the submodule was moved to another commit, and that is not kept';

function submoduleLoss(path: string, reason: string): NotCarried {
  return { kind: 'submodule', path, reason, is_lost: true };
}

/** Compares each submodule's files with our own index of it. Its `.git` is the agent's. */
async function findSubmoduleLosses(
  workspace: Workspace,
  state: CheckoutState,
  parent: WorkTree,
  index: IndexFile,
): Promise<NotCarried[]> {
  let losses: NotCarried[] = [];
  for (const { id, path: ownPath } of index.listSubmodules()) {
    const path = parent.prefix + showPath(ownPath);
    const names = await readdir(hostPath(parent.root, ownPath)).catch(() => []);
    if (names.length === 0) continue;
    // A merge may have changed the link, and the agent may have moved the folder.
    const written =
      state.submodules.find((one) => one.path === path) ??
      state.submodules.find(({ commit }) => commit === id);
    if (!written) {
      losses.push(submoduleLoss(path, INSIDE_SUBMODULE));
      continue;
    }
    const tree = submoduleTree(workspace, path, written.commit);
    const list = ['ls-files', '-z', '--modified', '--others', '--exclude-standard'];
    const { exitCode, output } = await tree.git.attempt(list);
    const changed = splitListing(output).map((file) => tree.prefix + showPath(file));
    const ownIndex = await IndexFile.read(join(tree.gitDir, 'index'));
    losses = losses.concat(
      (exitCode === 0 ? changed : [path]).map((file) => submoduleLoss(file, INSIDE_SUBMODULE)),
      await findSubmoduleLosses(workspace, state, tree, ownIndex),
    );
  }
  return losses;
}

async function findMovedSubmodules(
  workspace: Workspace,
  state: CheckoutState,
  index: IndexFile,
): Promise<NotCarried[]> {
  const links = new Map(index.listSubmodules().map(({ path, id }) => [path, id]));
  if (links.size === 0) return [];
  return (await listStagedChanges(workspace, state))
    .filter(
      ({ newMode, newId, path }) =>
        newMode === SUBMODULE_MODE && (links.get(path) ?? newId) !== newId,
    )
    .map(({ path }) => submoduleLoss(showPath(path), OTHER_COMMIT));
}

async function findFilterLosses(
  workspace: Workspace,
  { baseCommit, headCommit }: Revision,
  index: IndexFile,
): Promise<NotCarried[]> {
  if (baseCommit === headCommit) return [];
  if (!(await fingerprintAttributes(workspace.checkout.source, index))) return [];
  const diff = await workspace.git.bytes([
    'diff-tree',
    '-r',
    '--raw',
    '-z',
    baseCommit,
    headCommit,
  ]);
  const changed = parseRawDiff(diff)
    .filter(({ newMode, oldId, newId }) => newMode.startsWith('100') && oldId !== newId)
    .map(({ path, newId: id }) => ({ path, id }));
  const files = (await readConversions(workspace.treeGit, changed)).filter(({ filter }) => filter);
  const lfsFiles = files.filter(({ filter }) => filter === LFS_FILTER);
  return [
    ...(await findLfsLosses(workspace, baseCommit, lfsFiles)),
    ...files
      .filter(({ filter }) => filter !== LFS_FILTER)
      .map(({ path, filter = '' }) => ({
        kind: 'filter' as const,
        path: showPath(path),
        reason: `it was committed without its filter "${showPath(filter)}"`,
        is_lost: true,
      })),
  ];
}

/** Lists what the checkout lacks, and the changes that earlier runs have lost. */
export async function listNotCarried(workspace: Workspace): Promise<NotCarried[]> {
  return (await readCheckoutState(workspace)).notCarried;
}

export async function listSubmodulePaths(workspace: Workspace): Promise<string[]> {
  return (await readCheckoutState(workspace)).submodules.map(({ path }) => path);
}

/** Notes changes that were lost with another checkout, so that every later snapshot names them too. */
export async function addEarlierLosses(workspace: Workspace, losses: NotCarried[]): Promise<void> {
  if (losses.length === 0) return;
  const state = await readCheckoutState(workspace);
  await writeCheckoutState(workspace, { ...state, notCarried: [...losses, ...state.notCarried] });
}

/** Lists all that a revision, which has just been recorded with these options, could not carry. */
export async function findNotCarried(
  workspace: Workspace,
  revision: Revision,
  options: RecordOptions = {},
): Promise<NotCarried[]> {
  const [state, index] = await Promise.all([
    readCheckoutState(workspace),
    IndexFile.read(recordedIndexOf(workspace, options)),
  ]);
  const found = await Promise.all([
    findSubmoduleLosses(workspace, state, mainTree(workspace), index),
    findMovedSubmodules(workspace, state, index),
    findFilterLosses(workspace, revision, index),
  ]);
  return [...found.flat(), ...state.notCarried];
}
