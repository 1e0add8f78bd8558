import { Registry, type routes } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import type { Credential } from '@codeforge/store';
import type { Input } from '../http/endpoint.ts';

type Body = Input<typeof routes.createKey>['body'];

const REGISTRY_FIELDS = ['host', 'path_prefix', 'username', 'password', 'allow_http'] as const;
const APP_FIELDS = ['app_id', 'private_key', 'installation_id'] as const;

/** Reads the credential of a registry key. For another provider's key, it returns nothing. */
export function readRegistryKey(body: Body): Credential | undefined {
  const isRegistry = body.provider === 'registry';
  const stray = (isRegistry ? APP_FIELDS : REGISTRY_FIELDS).find(
    (name) => body[name] !== undefined,
  );
  if (stray) throw invalidField(stray, `a ${body.provider} key does not take it`);
  if (!isRegistry) return undefined;

  const { host, username, password, token = password } = body;
  if (!host) throw invalidField('host', 'field is required');
  if (body.token && password) throw invalidField('token', 'give it or `password`, not both');
  if (password && !username) throw invalidField('username', 'field is required with `password`');
  if (!token) throw invalidField('token', 'give it, or `username` and `password`');
  return { token, registry: Registry.parse(body) };
}
