import { routes } from '@codeforge/contract';
import { CodeForgeError, invalidField, type Config } from '@codeforge/runtime';
import { deleteKey, insertKey, listKeys, type Store } from '@codeforge/store';
import { audited, type AuditEvent } from '../admin/audited.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { findClosedHost } from '../providers/verify-registry-key.ts';
import { readCredential } from './read-credential.ts';
import { readRegistryKey } from './read-registry-key.ts';
import { readSigningKey } from './read-signing-key.ts';

export function keyEndpoints(
  store: Store,
  { forges, sandbox }: Pick<Config, 'forges' | 'sandbox'>,
): Endpoint[] {
  return [
    implement(routes.createKey, async ({ caller, body }) => {
      const { name, provider, forge = null } = body;
      const isSigning = provider === 'signing';
      if (
        forge &&
        !forges.some((host) => host.name === forge && (isSigning || host.type === provider))
      ) {
        throw invalidField(
          'forge',
          `no ${isSigning ? '' : `${provider} `}forge named "${forge}" is configured`,
        );
      }
      const credential =
        readRegistryKey(body) ?? (isSigning ? await readSigningKey(body) : readCredential(body));
      const key = { name, provider, forge, scope: body.scope, ...credential };
      const event: AuditEvent = { action: 'key.create', target: name, details: { provider } };
      if (!(await audited(store, caller, event, (tx) => insertKey(tx, caller.teamId, key)))) {
        throw new CodeForgeError('conflict', `there is a key named "${name}"; delete it first`);
      }
      const warning = key.registry && findClosedHost(key.registry, sandbox);
      return { status: 201, body: { name, provider, message: 'key registered', warning } };
    }),

    implement(routes.listKeys, async ({ caller }) => {
      const keys = await listKeys(store, caller.teamId);
      return {
        status: 200,
        body: {
          keys: keys.map(({ appId, installationId, ...key }) => ({
            ...key,
            forge: key.forge ?? undefined,
            app_id: appId,
            installation_id: installationId,
          })),
        },
      };
    }),

    implement(routes.deleteKey, async ({ caller, params }) => {
      const event: AuditEvent = { action: 'key.delete', target: params.name };
      if (
        !(await audited(store, caller, event, ({ db }) =>
          deleteKey(db, caller.teamId, params.name),
        ))
      ) {
        throw new CodeForgeError('not_found', `there is no key named "${params.name}"`);
      }
      return { status: 200, body: { message: 'key deleted' } };
    }),
  ];
}
