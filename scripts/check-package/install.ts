import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { ROOT } from '../package/workspace.ts';

const INSTALL_TIMEOUT_MS = 600_000;

/**
 * Returns the caller's PATH without the folders that `npm run` added, so `node` is the system's
 * own.
 */
export function systemPath(): string {
  const dirs = (process.env.PATH ?? '').split(delimiter);
  return dirs.filter((dir) => !dir.includes('node_modules')).join(delimiter);
}

/** An install keeps the caller's environment, which says how to reach the registry. */
async function npm(cwd: string, ...args: string[]): Promise<void> {
  await execa('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    env: { PATH: systemPath() },
    stdin: 'ignore',
    timeout: INSTALL_TIMEOUT_MS,
  });
}

/**
 * Creates a new repository with the files of HEAD. Unlike `git clone`, this also works from a
 * detached or shallow clone.
 */
export async function cloneHead(dir: string): Promise<void> {
  await mkdir(dir);
  await execa('git', ['archive', 'HEAD'], { cwd: ROOT, buffer: false }).pipe('tar', ['-xC', dir]);
  const env = { PATH: systemPath(), GIT_CONFIG_NOSYSTEM: '1' };
  const git = execa({ cwd: dir, env, extendEnv: false });
  await git`git init --initial-branch=main`;
  await git`git add --all --force`;
  await git`git -c user.name=CodeForge -c user.email=codeforge@localhost commit --message=HEAD`;
}

async function install(project: string, ...args: string[]): Promise<void> {
  await writeFile(join(project, 'package.json'), '{ "private": true }\n');
  await npm(project, 'install', '--prefer-offline', ...args);
}

/** Installs without install scripts, as careful users and newer versions of npm do. */
export async function installFromTarball(clone: string, project: string): Promise<void> {
  await npm(clone, 'pack', '--pack-destination', project);
  const [tarball] = await readdir(project);
  await install(project, '--ignore-scripts', `./${tarball}`);
}

export function installFromGit(clone: string, project: string): Promise<void> {
  return install(project, `git+${pathToFileURL(clone).href}`);
}
