import type { routes } from '@codeforge/contract';
import { normalizeSshKey, openSshSigner } from '@codeforge/forge';
import { invalidField } from '@codeforge/runtime';
import type { Credential } from '@codeforge/store';
import type { Input } from '../http/endpoint.ts';

/** Checks an SSH key for signing commits. It is stored as a token is, and so sealed and masked. */
export async function readSigningKey(
  body: Input<typeof routes.createKey>['body'],
): Promise<Credential> {
  if (!body.private_key || body.token || body.app_id || body.installation_id)
    throw invalidField('private_key', "a signing key takes this field, and no token or App's id");
  const token = normalizeSshKey(body.private_key);
  await openSshSigner(token);
  return { token };
}
