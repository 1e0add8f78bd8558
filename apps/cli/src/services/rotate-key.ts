import {
  discardUnreadable,
  ensureKeyRegistered,
  recordAudit,
  resealSecrets,
  type Store,
} from '@codeforge/store';
import { ensurePostgres, openUnchecked, requireSetting } from './connect.ts';
import { findSecretFile, keyFileIn } from './data-dir.ts';
import type { ServiceHost } from './run-service.ts';

async function discardAndList(store: Store): Promise<number> {
  let count = 0;
  for await (const { owner, deleted } of discardUnreadable(store)) {
    console.log(deleted ? `Deleted ${owner} ${deleted}` : `Removed the secrets of ${owner}`);
    count++;
  }
  console.log(`${count} unreadable secrets were discarded.`);
  return count;
}

/**
 * This command never generates a key, because secrets sealed with a key that no other process has
 * would be lost.
 */
export async function rotateKey(
  host: ServiceHost,
  options: { discardUnreadable?: boolean },
): Promise<void> {
  const { encryption, data_dir, database } = host.config;
  const inFile = database.url ? undefined : await findSecretFile(keyFileIn(data_dir));
  const key = requireSetting(encryption.key ?? inFile, 'encryption.key');
  const store = await openUnchecked(host, await ensurePostgres(host), key);
  const discarded = options.discardUnreadable ? await discardAndList(store) : undefined;
  await ensureKeyRegistered(store);
  const count = await resealSecrets(store);
  await recordAudit(store.db, {
    actor: 'admin',
    teamId: null,
    action: 'encryption_key.rotate',
    target: 'all',
    details: { count, discarded },
  });
  console.log(`${count} secrets were sealed again. encryption.previous_keys is no longer needed.`);
  host.end();
}
