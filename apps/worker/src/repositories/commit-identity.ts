import { findRepo, openSshSigner, type Forge } from '@codeforge/forge';
import type { Config } from '@codeforge/runtime';
import { findKey, listKeys } from '@codeforge/store';
import { DEFAULT_IDENTITY, type Identity, type PushRequest } from '@codeforge/workspace';
import type { WorkerDeps } from '../core/worker-deps.ts';
import type { RepoOwner } from './repo-access.ts';

/** Lists the identities to commit as, best first: what the settings give, else the key's account. */
export async function listIdentities(
  { commit_author: author, commit_email: email }: Config['git'],
  forge: Forge | undefined,
): Promise<Identity[]> {
  const account = author && email ? undefined : await forge?.findCommitAccount();
  const name = author ?? account?.name ?? DEFAULT_IDENTITY.name;
  const emails = email ? [email] : (account?.emails ?? []);
  if (emails.length === 0 && author) return [{ ...DEFAULT_IDENTITY, name }];
  return emails.map((each) => ({ name, email: each }));
}

/** A key for the repository's forge wins over one for any forge. Among equals, the first by name does. */
async function findSign(
  { store, config }: WorkerDeps,
  owner: RepoOwner,
): Promise<PushRequest['sign']> {
  const keys = (await listKeys(store, owner.teamId)).filter(
    ({ provider }) => provider === 'signing',
  );
  const host = findRepo(config.forges, owner.repoUrl)?.host.name;
  const chosen = keys.find(({ forge }) => forge === host) ?? keys.find(({ forge }) => !forge);
  const key = chosen && (await findKey(store, owner.teamId, chosen.name));
  if (!key?.token) return undefined;
  const signer = await openSshSigner(key.token);
  return (payload) => signer.sign(payload);
}

/** Finds who commits to a repository, and the team's key that signs for them. */
export async function findCommitter(
  deps: WorkerDeps,
  owner: RepoOwner,
  forge: Forge,
): Promise<Pick<PushRequest, 'identities' | 'sign'>> {
  const [identities, sign] = await Promise.all([
    listIdentities(deps.config.git, forge),
    findSign(deps, owner),
  ]);
  return { identities, sign };
}
