import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Workspace } from '../checkout/workspace.ts';
import { removeFolder } from '../disk.ts';
import { RUN_HOME_VARIABLE } from '../sandbox/launcher.ts';
import type { Mount } from '../sandbox/sandbox.ts';
import { AGENT_HOME } from '../sandbox/system-files.ts';

/** What set-up leaves for the agent and for every later command in a checkout. */
export interface PreparedEnvironment {
  dir: string;
  /** It holds package caches and tools. Unlike the CLI's home, it lasts for the whole run. */
  home: Mount;
  /** It is shared, so that the Unix socket of a process from set-up can be reached. */
  tmp: Mount;
  /** It holds a socket for each port on which a process from set-up listens. */
  services: Mount;
  variables: Record<string, string>;
}

export type PreparedWorkspace = Workspace & { environment: PreparedEnvironment };

/** The variables and mounts that decide where a command finds its tools and its home. */
export interface Surroundings {
  env: Record<string, string>;
  mounts: Mount[];
  services?: Mount;
}

/** Java finds the home in /etc/passwd, so the environment gets the usual one and the CLI's moves. */
const CLI_HOME = '/home/cli';

export const environmentDirOf = ({ dir }: Pick<Workspace, 'dir'>): string =>
  join(dir, 'environment');

/** Gives a workspace an environment whose folders are empty. */
export async function withEmptyEnvironment(
  workspace: Workspace,
  variables: Record<string, string>,
): Promise<PreparedWorkspace> {
  const dir = environmentDirOf(workspace);
  const home = { source: join(dir, 'home'), target: AGENT_HOME, writable: true };
  const tmp = { source: join(dir, 'tmp'), target: '/tmp', writable: true };
  const services = { source: join(dir, 'services'), target: '/run/codeforge/services' };
  await removeFolder(dir);
  for (const { source } of [home, tmp, services]) await mkdir(source, { recursive: true });
  const environment = { dir, home, tmp, services, variables: { ...variables } };
  return { ...workspace, home: { ...workspace.home, target: CLI_HOME }, environment };
}

export function describeSurroundings({ sandbox, home, environment }: Workspace): Surroundings {
  const runHome = sandbox.locate(home);
  // Codex's own sandbox fails silently when its home lies inside the temporary folder.
  const env = {
    PATH: sandbox.searchPath,
    LANG: 'C.UTF-8',
    HOME: runHome,
    TMPDIR: join(runHome, 'tmp'),
  };
  if (!environment) return { env, mounts: [home] };
  const { tmp, services, variables } = environment;
  return {
    env: {
      ...env,
      HOME: sandbox.locate(environment.home),
      TMPDIR: sandbox.locate(tmp),
      ...variables,
      [RUN_HOME_VARIABLE]: runHome,
    },
    mounts: [home, environment.home, tmp, services],
    services,
  };
}
