import { recordAudit, resealSecrets } from '@codeforge/store';
import { connect, requireSetting, ensurePostgres } from './connect.ts';
import { findSecretFile, keyFileIn } from './data-dir.ts';
import type { ServiceHost } from './run-service.ts';

/**
 * This command never generates a key, because secrets sealed with a key that no other process has
 * would be lost.
 */
export async function rotateKey(host: ServiceHost): Promise<void> {
  const { encryption, data_dir, database } = host.config;
  const inFile = database.url ? undefined : await findSecretFile(keyFileIn(data_dir));
  const key = requireSetting(encryption.key ?? inFile, 'encryption.key');
  const store = await connect(host, await ensurePostgres(host), key);
  const count = await resealSecrets(store);
  await recordAudit(store.db, {
    actor: 'admin',
    teamId: null,
    action: 'encryption_key.rotate',
    target: 'all',
    details: { count },
  });
  console.log(`${count} secrets were sealed again. encryption.previous_keys is no longer needed.`);
  host.end();
}
