import { join, resolve } from 'node:path';
import { devNull, homedir } from 'node:os';
import { isPlaceholder, parseExplained } from '@codeforge/contract';
import envPaths from 'env-paths';
import { CodeForgeError } from '../errors.ts';
import { respell } from './other-spellings.ts';
import { readConfigFile } from './read-config-file.ts';
import { readVariables } from './read-variables.ts';
import { Settings, type Config } from './schema.ts';
import { variableName } from './setting-keys.ts';
import { findValue, listTexts, overlay, withFallback, withValue } from './setting-tree.ts';

export interface LoadedConfig {
  config: Config;
  /**
   * Variables that have our prefix but name no setting. Kubernetes injects some, so they only cause
   * a warning.
   */
  unknownVariables: string[];
  /** These name the settings that were given and have no meaning here. */
  warnings: string[];
}

/** Nothing expands a variable in a setting, so its name would become the value, such as a token. */
function refusePlaceholders(tree: unknown): void {
  const [key] = listTexts(tree).find(([, text]) => isPlaceholder(text)) ?? [];
  if (!key) return;
  const remedy = `give the value itself, or set ${variableName(key)} to it`;
  const message = `bad setting: ${key}: holds the name of a variable, which is not expanded; ${remedy}`;
  throw new CodeForgeError('bad_config', message);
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
  const document = readConfigFile(file, Boolean(env.CODEFORGE_CONFIG));
  const { values, unknownNames } = readVariables(env);
  const variables = respell(
    values.reduce<unknown>((tree, { path, value }) => withValue(tree, path, value), {}),
  );
  const fromFile = respell(document.value);
  let tree = overlay(fromFile.tree, variables.tree);
  const vendorKeys = { claude_code: env.ANTHROPIC_API_KEY, codex: env.OPENAI_API_KEY };
  for (const [cli, key] of Object.entries(vendorKeys)) {
    if (key?.trim()) tree = withFallback(tree, ['cli', cli, 'api_key'], key);
  }
  refusePlaceholders(tree);

  const isInFile = (path: string[]): boolean =>
    findValue(variables.tree, path.slice(0, 2)) === undefined &&
    findValue(document.value, path.slice(0, 1)) !== undefined;
  const parsed = parseExplained(Settings, tree, file, (path) =>
    isInFile(path.map(String)) ? document.lineOf(path) : undefined,
  );
  if (!parsed.ok) throw new CodeForgeError('bad_config', `bad setting: ${parsed.message}`);
  const config = { ...parsed.value, data_dir: resolveDataDir(parsed.value.data_dir, cwd) };
  const warnings = [...fromFile.warnings, ...variables.warnings];
  return { config, unknownVariables: unknownNames, warnings };
}

/**
 * Reads the settings from the environment, and from a file only if `CODEFORGE_CONFIG` names one.
 * The working folder may be untrusted, and its `codeforge.yaml` could name a program to run or a
 * host to send keys to.
 */
export function loadOwnConfig(env: NodeJS.ProcessEnv, cwd: string): LoadedConfig {
  return loadConfig({ ...env, CODEFORGE_CONFIG: env.CODEFORGE_CONFIG || devNull }, cwd);
}
