import { join } from 'node:path';
import { quotePath } from '../git/git-paths.ts';
import { withDefaults, type GitCommands } from '../git/with-defaults.ts';
import type { Workspace } from './workspace.ts';

/** The files of a repository or of one of its submodules, with the private git folder that tracks them. */
export interface WorkTree {
  git: GitCommands;
  /** The host's paths of the private git folder and of the files. */
  gitDir: string;
  root: string;
  /** The path inside the checkout: empty, or ending in a slash. */
  prefix: string;
}

export function mainTree({ treeGit, privateGit, checkout }: Workspace): WorkTree {
  return { git: treeGit, gitDir: privateGit.source, root: checkout.source, prefix: '' };
}

export function submoduleGitName(commit: string): string {
  return `submodule-${commit}`;
}

/** The sandbox mounts the whole checkout, because an agent can put a link at a submodule's path. */
export function submoduleTree(workspace: Workspace, path: string, commit: string): WorkTree {
  const { treeGit, sandbox, privateGit, checkout } = workspace;
  const name = submoduleGitName(commit);
  const located = join(sandbox.locate(checkout), path);
  const env = { GIT_DIR: join(sandbox.locate(privateGit), name), GIT_WORK_TREE: located };
  return {
    git: withDefaults(treeGit, env, ['-C', located]),
    gitDir: join(privateGit.source, name),
    root: join(checkout.source, path),
    prefix: `${path}/`,
  };
}

/** Gives the ids that files would get. It stops at a file that cannot be read, so the list may be short. */
export async function hashFiles(
  git: GitCommands,
  paths: string[],
  flags: string[] = [],
): Promise<string[]> {
  if (paths.length === 0) return [];
  const input = paths.map((path) => `${quotePath(path)}\n`).join('');
  const { output } = await git.attempt(['hash-object', ...flags, '--stdin-paths'], { input });
  return output.toString().split('\n').slice(0, -1);
}
