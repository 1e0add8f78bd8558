import { CliName, isForgeType, MODEL_VENDORS, Registry } from '@codeforge/contract';
import {
  connectAccount,
  connectAppAccount,
  connectSentry,
  openSshSigner,
  verifyLinearKey,
  verifyModelKey,
  type Account,
  type Sentry,
  type TokenVerdict,
} from '@codeforge/forge';
import {
  cliSettings,
  CodeForgeError,
  invalidField,
  type Config,
  type ForgeHost,
} from '@codeforge/runtime';
import { findKey, type Credential, type Key, type Store } from '@codeforge/store';
import type { Response } from 'express';
import { verifyRegistryKey } from './verify-registry-key.ts';

export interface ProviderDeps {
  store: Store;
  config: Pick<Config, 'forges' | 'sentry' | 'linear' | 'cli' | 'sandbox'>;
  fetch: typeof fetch;
}

/** Returns a signal that aborts the calls to a provider once the client has disconnected. */
function untilClosed(response: Response): AbortSignal {
  const closed = new AbortController();
  response.once('close', () =>
    closed.abort(new CodeForgeError('invalid_input', 'the client left')),
  );
  return closed.signal;
}

export async function getNamedKey(
  store: Store,
  teamId: string,
  field: string,
  name: string,
): Promise<Key> {
  const key = await findKey(store, teamId, name);
  if (key) return key;
  throw invalidField(field, `there is no key named "${name}"; store it with POST /api/v1/keys`);
}

/** Returns the only forge to which a key's token may be sent. */
export function getHomeForge(
  forges: ForgeHost[],
  { provider, forge }: { provider: string; forge?: string | null },
): ForgeHost {
  const home = forge ?? provider;
  const host = forges.find(({ name, type }) => name === home && type === provider);
  if (host) return host;
  const problem = `no ${provider} forge named "${home}" is configured (see forges.NAME.url)`;
  throw invalidField('forge', problem);
}

export function openAccount(
  { fetch }: Pick<ProviderDeps, 'fetch'>,
  host: ForgeHost,
  { token, app }: Credential,
  response: Response,
): Account {
  const access = { host, fetch, signal: untilClosed(response) };
  return app ? connectAppAccount(access, app) : connectAccount({ ...access, token });
}

export function openSentry({ config, fetch }: ProviderDeps, key: Key, response: Response): Sentry {
  if (key.provider !== 'sentry') {
    throw invalidField('key_name', `"${key.name}" is a ${key.provider} key; name a sentry key`);
  }
  const signal = untilClosed(response);
  return connectSentry({ host: config.sentry, token: key.token, fetch, signal });
}

/** Verifies a key with the provider that it belongs to, and sends it nowhere else. */
export function verifyKey(deps: ProviderDeps, key: Key, response: Response): Promise<TokenVerdict> {
  const { config, fetch } = deps;
  const { provider } = key;
  if (provider === 'sentry') return openSentry(deps, key, response).verify();
  if (key.app || isForgeType(provider)) {
    return openAccount(deps, getHomeForge(config.forges, key), key, response).verify();
  }
  if (provider === 'signing')
    return openSshSigner(key.token).then(({ publicKey }) => ({
      valid: true,
      username: publicKey,
      email: '',
      scopes: '',
    }));
  if (provider === 'linear') {
    const signal = untilClosed(response);
    return verifyLinearKey({ host: config.linear, token: key.token, fetch, signal });
  }
  if (provider === 'registry') {
    const registryKey = { ...Registry.parse(key.registry), token: key.token };
    return verifyRegistryKey(registryKey, config.sandbox, { fetch, signal: untilClosed(response) });
  }
  const cli = CliName.options.find((name) => MODEL_VENDORS[name] === provider);
  return verifyModelKey(provider, {
    baseUrl: cli && cliSettings(config, cli).base_url,
    token: key.token,
    fetch,
    signal: untilClosed(response),
  });
}
