import { isForgeType, routes } from '@codeforge/contract';
import { CodeForgeError, invalidField, type ForgeHost } from '@codeforge/runtime';
import { findKey, type Credential } from '@codeforge/store';
import { implement, type Endpoint, type Input } from '../http/endpoint.ts';
import {
  getHomeForge,
  getNamedKey,
  openAccount,
  verifyKey,
  type ProviderDeps,
} from './provider-access.ts';
import { sentryEndpoints } from './sentry-endpoints.ts';

async function chooseLogin(
  { store, config }: ProviderDeps,
  { caller, query, headers }: Input<typeof routes.listRepositories>,
): Promise<{ host: ForgeHost; credential: Credential }> {
  const { provider_key: name, provider, forge } = query;
  if (!name) {
    const token = headers['x-provider-token'];
    if (!provider) {
      throw invalidField('provider_key', 'give it, or `provider` and the header X-Provider-Token');
    }
    if (!token) throw invalidField('x-provider-token', 'this header is required with `provider`');
    return { host: getHomeForge(config.forges, { provider, forge }), credential: { token } };
  }

  const key = await getNamedKey(store, caller.teamId, 'provider_key', name);
  if (!isForgeType(key.provider)) {
    throw invalidField(
      'provider_key',
      `"${name}" is a ${key.provider} key; name a github or gitlab key`,
    );
  }
  const host = getHomeForge(config.forges, key);
  if ((forge ?? host.name) !== host.name || (provider ?? host.type) !== host.type) {
    const problem = `the key "${name}" belongs to "${host.name}"; leave out \`provider\` and \`forge\``;
    throw invalidField('provider_key', problem);
  }
  return { host, credential: key };
}

export function providerEndpoints(deps: ProviderDeps): Endpoint[] {
  return [
    implement(routes.verifyKey, async ({ caller, params: { name }, response }) => {
      const key = await findKey(deps.store, caller.teamId, name);
      if (!key) throw new CodeForgeError('not_found', `there is no key named "${name}"`);
      const { provider } = key;
      const verdict = await verifyKey(deps, key, response);
      return verdict.valid
        ? { status: 200, body: { name, provider, ...verdict, error: '' } }
        : { status: 422, body: { name, provider, ...verdict } };
    }),

    implement(routes.listRepositories, async (input) => {
      const { page, per_page } = input.query;
      const { host, credential } = await chooseLogin(deps, input);
      const account = openAccount(deps, host, credential, input.response);
      const repositories = await account.listRepositories(page, per_page);
      return {
        status: 200,
        body: { repositories, count: repositories.length, provider: host.type, page, per_page },
      };
    }),

    ...sentryEndpoints(deps),
  ];
}
