import { settingOf, type Cli } from '@codeforge/agents';
import { CliName } from '@codeforge/contract';
import { ForgeError, connectAccount, forgeTraits, verifyModelKey } from '@codeforge/forge';
import { findForgeToken } from '@codeforge/local-review/ci';
import { keySourceOf } from '@codeforge/local-review/machine';
import {
  cliSettings,
  describeError,
  nameSetting,
  type Config,
  type ForgeHost,
} from '@codeforge/runtime';
import { failed, ok, skipped, warning, type CheckResult } from './check.ts';

interface Access {
  fetch: typeof fetch;
  signal: AbortSignal;
}

const PUBLIC_FORGES = ['https://github.com', 'https://gitlab.com'];
const NETWORK = 'network.proxy and network.ca_file';

export async function checkModelKey(
  config: Config,
  cli: Cli,
  access: Access,
): Promise<CheckResult> {
  const { api_key: token, base_url: baseUrl } = cli.settings;
  const { name, api } = cli.adapter;
  const setKey = `set ${keySourceOf(cli)}`;
  if (!token) {
    if (name !== config.cli.default) return skipped('none is set', `to use ${name}, ${setKey}`);
    const other = CliName.options.find((option) => cliSettings(config, option).api_key);
    return other
      ? warning(
          'none is set for the default CLI',
          `${setKey}, or set ${nameSetting('cli.default')} to ${other}`,
        )
      : failed('none is set, so only a task with a stored key or its own can run', setKey);
  }
  const { origin } = new URL(baseUrl ?? api.defaultBaseUrl);
  const checkUrl = `check ${nameSetting(settingOf(cli, 'base_url'))}`;
  try {
    const verdict = await verifyModelKey(api.vendor, { ...access, baseUrl, token });
    return verdict.valid
      ? ok(`${origin} accepts it`)
      : failed(verdict.error, `${setKey} to a valid key`);
  } catch (error) {
    return error instanceof ForgeError && [404, 405].includes(error.status)
      ? warning(`${origin} lists no models, so the key is untested`, `if runs fail, ${checkUrl}`)
      : failed(describeError(error), `${checkUrl}, ${NETWORK}`);
  }
}

/**
 * A token from the environment is sent only to the forge that is named after its type, such as
 * `forges.github`.
 */
export async function checkForge(host: ForgeHost, access: Access): Promise<CheckResult> {
  const variable = forgeTraits[host.type].tokenVariable;
  const setting = nameSetting(`forges.${host.name}.url`);
  const token = host.name === host.type ? findForgeToken(process.env, host.type) : undefined;
  if (!token && PUBLIC_FORGES.includes(host.url))
    return skipped(
      `${host.url} was not asked`,
      `to check it, set ${variable}, or ${setting} for your own`,
    );
  try {
    const verdict = await connectAccount({ ...access, host, token }).verify();
    if (!token) return ok(`${host.url} answers; no token was tried`);
    return verdict.valid
      ? ok(`${host.url} accepts ${variable}${verdict.username ? ` as ${verdict.username}` : ''}`)
      : failed(verdict.error, `set ${variable} to a valid token for ${host.url}`);
  } catch (error) {
    return failed(describeError(error), `check ${setting}, ${NETWORK}`);
  }
}
