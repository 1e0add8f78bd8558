import { findCli } from '@codeforge/agents';
import { CliName } from '@codeforge/contract';
import { forgeTraits } from '@codeforge/forge';
import { createTempDir, searchPathOf } from '@codeforge/local-review/machine';
import {
  loadOwnConfig,
  CodeForgeError,
  createMask,
  createOutbound,
  describeError,
  listServerSecrets,
  type LoadedConfig,
} from '@codeforge/runtime';
import { UNREAD_SETTINGS, hasUnreadSettings } from '../local/working-directory.ts';
import { checkCli, checkGit, checkGitLfs, checkMise, checkSandbox } from './check-programs.ts';
import { checkForge, checkModelKey } from './check-providers.ts';
import { checkDataDir, checkDatabase, checkRedis } from './check-storage.ts';
import { checkWorkers } from './check-workers.ts';
import { failed, ok, warning, type Check, type CheckResult } from './check.ts';

const CHECK_TIMEOUT_MS = 30_000;
const SEE_SETTINGS = 'correct it; docs/configuration.md lists every setting';

function checkSettings({ unknownVariables, warnings }: LoadedConfig, cwd: string): CheckResult {
  if (hasUnreadSettings(cwd)) return warning(UNREAD_SETTINGS.detail, UNREAD_SETTINGS.remedy);
  if (unknownVariables.length > 0)
    return warning(`no setting is named by ${unknownVariables.join(', ')}`, SEE_SETTINGS);
  if (warnings.length > 0) return warning(warnings.join('; '), SEE_SETTINGS);
  const file = process.env.CODEFORGE_CONFIG;
  return ok(`from ${file ? `${file} and ` : ''}the environment`);
}

async function checkAll(
  loaded: LoadedConfig,
  cwd: string,
  interrupt: AbortSignal,
): Promise<Check[]> {
  const { config } = loaded;
  const { fetch, authorities } = createOutbound(config);
  const searchPath = searchPathOf(process.env);
  const tokens = Object.values(forgeTraits).map(({ tokenVariable }) =>
    process.env[tokenVariable]?.trim(),
  );
  const mask = createMask([...listServerSecrets(config), ...tokens]);

  /** A check that throws or hangs counts as failed, and the other checks continue. */
  async function run(
    name: string,
    check: (signal: AbortSignal) => CheckResult | Promise<CheckResult>,
  ): Promise<Check> {
    const timeout = AbortSignal.timeout(CHECK_TIMEOUT_MS);
    const result = await Promise.try(check, AbortSignal.any([interrupt, timeout])).catch(
      (error: unknown) => failed(describeError(error), 'mend that, and run the doctor again'),
    );
    return { name, ...result, detail: mask(result.detail) };
  }

  await using scratch = await createTempDir();
  const inScratch = { ...config, data_dir: scratch.dir };
  const { sandbox, result } = await checkSandbox(inScratch, searchPath);
  const clis = await Promise.all(CliName.options.map((name) => findCli(config, name, searchPath)));
  const { url: redisUrl } = config.redis;
  const { url: databaseUrl } = config.database;
  return await Promise.all([
    run('settings', () => checkSettings(loaded, cwd)),
    run('git', (signal) => checkGit(searchPath, signal)),
    run('git-lfs', () => checkGitLfs(searchPath, sandbox)),
    run('sandbox', () => result),
    run('mise', (signal) => checkMise(sandbox, scratch.dir, signal)),
    ...clis.map((cli) =>
      run(cli.adapter.name, (signal) => checkCli(inScratch, cli, sandbox, signal)),
    ),
    ...clis.map((cli) =>
      run(`${cli.adapter.api.vendor} key`, (signal) =>
        checkModelKey(config, cli, { fetch, signal }),
      ),
    ),
    run('data folder', () => checkDataDir(config)),
    run('database', () => checkDatabase(config, authorities)),
    ...(databaseUrl ? [run('workers', () => checkWorkers(databaseUrl, authorities))] : []),
    ...(redisUrl
      ? [run('redis', () => checkRedis({ ...config.redis, url: redisUrl, authorities }))]
      : []),
    ...config.forges.map((host) =>
      run(`forge ${host.name}`, (signal) => checkForge(host, { fetch, signal })),
    ),
  ]);
}

export async function runChecks(cwd: string, interrupt: AbortSignal): Promise<Check[]> {
  try {
    return await checkAll(loadOwnConfig(process.env, cwd), cwd, interrupt);
  } catch (error) {
    if (!(error instanceof CodeForgeError)) throw error;
    return [
      { name: 'settings', ...failed(error.message, SEE_SETTINGS) },
      { name: 'git', ...(await checkGit(searchPathOf(process.env), interrupt)) },
    ];
  }
}
