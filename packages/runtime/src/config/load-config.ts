import { join, resolve } from 'node:path';
import { devNull, homedir } from 'node:os';
import { parseExplained } from '@codeforge/contract';
import envPaths from 'env-paths';
import { CodeForgeError } from '../errors.ts';
import { readConfigFile } from './read-config-file.ts';
import { readVariables } from './read-variables.ts';
import { Settings, type Config } from './schema.ts';

export interface LoadedConfig {
  config: Config;
  /**
   * Variables that have our prefix but name no setting. Kubernetes injects some, so they only cause
   * a warning.
   */
  unknownVariables: string[];
}

function isSection(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function withValue(tree: unknown, [key, ...rest]: string[], value: string, wins: boolean): unknown {
  if (key === undefined) return wins ? value : (tree ?? value);
  const section = tree ?? {};
  // If the file has a non-section value here, it is left for the schema to report.
  if (!isSection(section)) return section;
  return { ...section, [key]: withValue(section[key], rest, value, wins) };
}

function resolveDataDir(given: string | undefined, cwd: string): string {
  if (given) return resolve(cwd, given.startsWith('~/') ? join(homedir(), given.slice(2)) : given);
  // Postgres does not run as root, and no other user can reach root's home folder.
  return process.getuid?.() === 0
    ? '/var/lib/codeforge'
    : envPaths('codeforge', { suffix: '' }).data;
}

/** Reads the settings. The environment overrides the YAML file, which overrides the defaults. */
export function loadConfig(env: NodeJS.ProcessEnv, cwd: string): LoadedConfig {
  const file = resolve(cwd, env.CODEFORGE_CONFIG || 'codeforge.yaml');
  let tree = readConfigFile(file, Boolean(env.CODEFORGE_CONFIG));

  const { values, unknownNames } = readVariables(env);
  for (const { path, value } of values) tree = withValue(tree, path, value, true);
  const vendorKeys = { claude_code: env.ANTHROPIC_API_KEY, codex: env.OPENAI_API_KEY };
  for (const [cli, key] of Object.entries(vendorKeys)) {
    if (key?.trim()) tree = withValue(tree, ['cli', cli, 'api_key'], key, false);
  }

  const parsed = parseExplained(Settings, tree, file);
  if (!parsed.ok) throw new CodeForgeError('bad_config', `bad setting: ${parsed.message}`);
  const config = { ...parsed.value, data_dir: resolveDataDir(parsed.value.data_dir, cwd) };
  return { config, unknownVariables: unknownNames };
}

/**
 * Reads the settings from the environment, and from a file only if `CODEFORGE_CONFIG` names one.
 * The working folder may be untrusted, and its `codeforge.yaml` could name a program to run or a
 * host to send keys to.
 */
export function loadOwnConfig(env: NodeJS.ProcessEnv, cwd: string): LoadedConfig {
  return loadConfig({ ...env, CODEFORGE_CONFIG: env.CODEFORGE_CONFIG || devNull }, cwd);
}
