import { realpath } from 'node:fs/promises';
import type { CliName } from '@codeforge/contract';
import {
  CodeForgeError,
  cliSettings,
  nameSetting,
  type CliSettings,
  type Config,
} from '@codeforge/runtime';
import which from 'which';
import type { Adapter, Installation } from './adapter.ts';
import { claudeCode } from './claude-code/claude-code.ts';
import { codex } from './codex/codex.ts';

const adapters: Record<CliName, Adapter> = { 'claude-code': claudeCode, codex };

/** A CLI's adapter, settings and installation on this host. */
export interface Cli {
  adapter: Adapter;
  settings: CliSettings;
  /** How long the CLI's model may send nothing before the request is sent again. */
  idleSeconds: number;
  /** Undefined when the executable is missing. */
  installation?: Installation;
}

export function settingOf({ adapter }: Cli, key: keyof CliSettings): string {
  return `cli.${adapter.name.replace('-', '_')}.${key}`;
}

async function locate(
  adapter: Adapter,
  path: string | undefined,
  searchPath: string,
): Promise<Installation> {
  if (!path) return adapter.getPinned();
  const real = await realpath(await which(path, { path: searchPath }));
  // A CLI that npm installed needs its sibling packages. Any other CLI is assumed to be one file.
  return { path: real, root: /^.*?\/node_modules(?=\/)/.exec(real)?.[0] ?? real };
}

export async function findCli(
  config: Pick<Config, 'cli'>,
  name: CliName,
  searchPath: string,
): Promise<Cli> {
  const adapter = adapters[name];
  const settings = cliSettings(config, name);
  const installation = await locate(adapter, settings.path, searchPath).catch(() => undefined);
  return { adapter, settings, idleSeconds: config.cli.idle_seconds, installation };
}

/** Finds every CLI that has an adapter. */
export async function findClis(
  config: Pick<Config, 'cli'>,
  searchPath: string,
): Promise<Record<CliName, Cli>> {
  return {
    'claude-code': await findCli(config, 'claude-code', searchPath),
    codex: await findCli(config, 'codex', searchPath),
  };
}

export function getInstallation(cli: Cli): Installation {
  if (cli.installation) return cli.installation;
  throw new CodeForgeError(
    'bad_config',
    `${cli.adapter.name} was not found on the worker; check ${nameSetting(settingOf(cli, 'path'))}, or unset it to use the pinned one`,
  );
}

/** Lists the ways to give a CLI its key, for error messages. */
export function keySources(cli: Cli): string {
  return `${cli.adapter.api.keyVariable} or ${settingOf(cli, 'api_key')} on the worker, a stored ${cli.adapter.api.vendor} key, or config.ai_api_key in the task`;
}

export function getModelKey(cli: Cli, taskKey: string | undefined): string {
  const key = taskKey ?? cli.settings.api_key;
  if (key) return key;
  throw new CodeForgeError(
    'bad_config',
    `${cli.adapter.name} has no model API key; set ${keySources(cli)}`,
  );
}

export function baseUrlOf({ settings, adapter }: Cli): string {
  return settings.base_url ?? adapter.api.defaultBaseUrl;
}
