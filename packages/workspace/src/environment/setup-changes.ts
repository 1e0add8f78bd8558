import { cp, open, appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { acceptSubmoduleFiles } from '../checkout/submodules.ts';
import type { Workspace } from '../checkout/workspace.ts';
import { identityVariables } from '../commits/identity.ts';
import { joinListing, showPath, splitListing } from '../git/git-paths.ts';
import type { Git } from '../git/git.ts';

// What set-up writes into a checkout is no part of the task's change. Its new files are ignored, and
// its edits to tracked files are taken out of each recorded tree.

const SETUP_INDEX = 'setup-index';
/** A new folder with more files, such as a venv, is ignored whole. In others the agent's own files count. */
const MAX_FILES_BY_NAME = 100;

export interface SetupChanges {
  /** The new files and folders that the repository does not ignore itself. */
  created: string[];
  /** The edited files, and two commits: the files after set-up, and on top of that the files before it. */
  edits?: { paths: string[]; after: string; undone: string };
}

function toPattern(path: string): string {
  return `/${path.replaceAll(/[\\*?[ ]/g, String.raw`\$&`).replaceAll(/[\r\n]/g, '?')}\n`;
}

function commit(git: Git, tree: string, parent?: string): Promise<string> {
  const parents = parent ? ['-p', parent] : [];
  return git.text(['commit-tree', tree, ...parents, '-m', 'Set-up'], { env: identityVariables() });
}

function useSetupIndex({ sandbox, privateGit }: Workspace): { env: Record<string, string> } {
  return { env: { GIT_INDEX_FILE: join(sandbox.locate(privateGit), SETUP_INDEX) } };
}

async function listCreated(workspace: Workspace): Promise<string[]> {
  async function list(...flags: string[]): Promise<string[]> {
    const args = ['ls-files', '-z', '-o', '--exclude-standard', ...flags];
    return splitListing(await workspace.treeGit.bytes(args, useSetupIndex(workspace)));
  }
  const paths = await list('--directory', '--no-empty-directory');
  const files = paths.some((path) => path.endsWith('/')) ? await list() : [];
  // Both lists are sorted, so a folder's files follow those of the path before it.
  let next = 0;
  return paths.flatMap((path) => {
    const first = next;
    while (files[next] === path || (path.endsWith('/') && files[next]?.startsWith(path))) next++;
    return next > first && next - first <= MAX_FILES_BY_NAME ? files.slice(first, next) : path;
  });
}

async function recordEdits(workspace: Workspace, head: string): Promise<SetupChanges['edits']> {
  const { git, treeGit } = workspace;
  const index = useSetupIndex(workspace);
  await treeGit.text(['add', '--all'], index);
  const listing = await git.bytes(['diff-index', '--cached', '--name-only', '-z', head], index);
  const paths = splitListing(listing).map(showPath);
  if (paths.length === 0) return undefined;
  const after = await commit(git, await git.text(['write-tree'], index));
  return { paths, after, undone: await commit(git, `${head}^{tree}`, after) };
}

/** Watches a fresh checkout of `head` through its set-up. */
export interface SetupWatch extends AsyncDisposable {
  /** Hides what set-up has written. `mayHaveEdits` is false if it is known to have only added files. */
  hide(mayHaveEdits: boolean): Promise<SetupChanges>;
}

export async function watchSetup(workspace: Workspace, head: string): Promise<SetupWatch> {
  const { git, checkout, privateGit } = workspace;
  const index = useSetupIndex(workspace);
  // The file is opened now, because set-up could put a link in its place.
  const agentExcludes = await open(join(checkout.source, '.git/info/exclude'), 'a');
  return {
    async hide(mayHaveEdits) {
      await acceptSubmoduleFiles(workspace);
      const { source } = privateGit;
      await cp(join(source, 'index'), join(source, SETUP_INDEX), { preserveTimestamps: true });
      // A resumed agent's new files are in the head, and not yet in the index.
      await git.text(['read-tree', '-i', '--reset', head], index);
      const created = await listCreated(workspace);
      const patterns = Buffer.from(`\n${created.map(toPattern).join('')}`, 'latin1');
      await agentExcludes.write(patterns);
      await appendFile(join(source, 'info/exclude'), patterns);
      // A `.gitignore` can take a new file back from the excludes, and then it counts as an edit.
      const isClean = !mayHaveEdits && created.length === 0;
      return {
        created: created.map(showPath),
        edits: isClean ? undefined : await recordEdits(workspace, head),
      };
    },
    [Symbol.asyncDispose]: () => agentExcludes.close(),
  };
}

/** Takes set-up's edits out of a recorded tree. Where the agent changed the same lines, its file wins. */
export async function withoutSetupEdits(workspace: Workspace, tree: string): Promise<string> {
  const { git, setupChanges } = workspace;
  const edits = setupChanges?.edits;
  if (!edits) return tree;
  const ours = await commit(git, tree, edits.after);
  const args = ['merge-tree', '--write-tree', '--no-messages', '-z', ours, edits.undone];
  const { exitCode, output, stderr } = await git.attempt(args);
  const [merged, ...conflicts] = splitListing(output);
  if (!merged) throw new Error(`git merge-tree failed, which takes git 2.38: ${stderr}`);
  if (exitCode === 0) return merged;

  // Each line is a mode, an id, a stage and a path. Stage 2 is ours, and mode 0 removes a path.
  const removals = conflicts.map((line) => line.replace(/^\d+ (\w+) \d/, '0 $1 0'));
  const kept = conflicts.flatMap((line) =>
    /^\d+ \w+ 2\t/.test(line) ? line.replace(' 2\t', ' 0\t') : [],
  );
  const input = joinListing([...removals, ...kept]);
  const index = useSetupIndex(workspace);
  await git.text(['read-tree', merged], index);
  await git.text(['update-index', '-z', '--index-info'], { ...index, input });
  return git.text(['write-tree'], index);
}
