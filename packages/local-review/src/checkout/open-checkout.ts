import { stat } from 'node:fs/promises';
import { CodeForgeError } from '@codeforge/runtime';
import { createGit, type Git } from '@codeforge/workspace';
import type { Session } from '../session.ts';

/** The user's repository, which is never written to. */
export interface Checkout {
  /**
   * Runs git with the user's own settings. Use it only to read refs, history and settings, which
   * runs no filter or hook.
   */
  git: Git;
  /** Runs a git command whose failure means "not found", and returns undefined in that case. */
  find(...args: string[]): Promise<string | undefined>;
  root: string;
  /**
   * In a linked worktree, `gitDir` is the worktree's own folder and `commonDir` is the shared one.
   */
  gitDir: string;
  commonDir: string;
  isShallow: boolean;
  /** The variables with which git finds the user's own files, such as `HOME`. */
  homeEnv: Record<string, string>;
}

const HOME_VARIABLES = ['HOME', 'XDG_CONFIG_HOME'];
const SETTINGS = ['GIT_CONFIG_GLOBAL', 'GIT_CONFIG_SYSTEM', 'GIT_CONFIG_NOSYSTEM'];

/**
 * Without these variables, a partial clone would fetch missing objects, and so write to the
 * repository.
 */
const READ_ONLY = { GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };

export async function openCheckout({ cwd, env, searchPath, signal }: Session): Promise<Checkout> {
  if (!(await stat(cwd).catch(() => undefined))?.isDirectory())
    throw new CodeForgeError('invalid_input', `${cwd} is not a folder`);
  const pick = (names: string[]): Record<string, string> =>
    Object.fromEntries(names.flatMap((name) => (env[name] ? [[name, env[name]]] : [])));
  const git = createGit((command) => {
    const { GIT_CONFIG_GLOBAL: _global, GIT_CONFIG_NOSYSTEM: _system, ...kept } = command.env;
    const own = { ...pick([...HOME_VARIABLES, ...SETTINGS]), ...READ_ONLY, PATH: searchPath };
    return { argv: command.argv, env: { ...kept, ...own }, cwd };
  }, signal);

  // A clone can contain a folder that poses as a bare repository and names any work tree it likes.
  const config = { 'safe.bareRepository': 'explicit' };
  const top = await git.attempt(['rev-parse', '--show-toplevel'], { config });
  if (top.exitCode !== 0) {
    const message = `${cwd} is not in a git working tree that can be read (${top.stderr})`;
    throw new CodeForgeError('invalid_input', message);
  }
  const ask = (question: string): Promise<string> =>
    git.text(['rev-parse', '--path-format=absolute', question]);
  const [gitDir, commonDir, shallow, format] = await Promise.all([
    ask('--git-dir'),
    ask('--git-common-dir'),
    ask('--is-shallow-repository'),
    ask('--show-object-format'),
  ]);
  if (format !== 'sha1')
    throw new CodeForgeError('invalid_input', `repositories that use ${format} are not supported`);

  return {
    git,
    async find(...args) {
      const { exitCode, output } = await git.attempt(args);
      return exitCode === 0 ? output.toString().replace(/\n$/, '') : undefined;
    },
    root: top.output.toString().replace(/\n$/, ''),
    gitDir,
    commonDir,
    isShallow: shallow === 'true',
    homeEnv: pick(HOME_VARIABLES),
  };
}
