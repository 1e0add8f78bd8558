import { isForgeType, type routes } from '@codeforge/contract';
import { forgeTraits, readPrivateKey } from '@codeforge/forge';
import { invalidField } from '@codeforge/runtime';
import type { Credential } from '@codeforge/store';
import type { Input } from '../http/endpoint.ts';

export function readCredential(body: Input<typeof routes.createKey>['body']): Credential {
  const { token, app_id: appId, private_key: pasted, installation_id: installationId } = body;
  if (!appId && !pasted && !installationId) {
    if (token) return { token };
    throw invalidField('token', 'field is required');
  }
  if (!isForgeType(body.provider) || !forgeTraits[body.provider].supportsApps)
    throw invalidField('provider', 'only github has Apps; give a `token`');
  if (token) throw invalidField('token', "give it or an App's fields, not both");
  if (!appId) throw invalidField('app_id', 'field is required');
  if (!pasted) throw invalidField('private_key', 'field is required');
  const privateKey = readPrivateKey(pasted);
  if (privateKey) return { app: { appId, privateKey, installationId } };
  throw invalidField(
    'private_key',
    "is no RSA private key; send the whole .pem file from the App's settings",
  );
}
