import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import { LOST_KEY_REMEDY, ensureKeyRegistered, findKeyTrouble, type Store } from '@codeforge/store';
import { connect, ensurePostgres, openUnchecked } from './connect.ts';
import { ensureSecretFile, findSecretFile, keyFileIn, makeSecret } from './data-dir.ts';
import type { ServiceHost } from './run-service.ts';

/**
 * Opens the store with the configured key, or else with the one in the data folder. It makes that
 * key only for a database that has never had one.
 */
export async function connectWithOwnKey(host: ServiceHost): Promise<{ store: Store; key: string }> {
  const { encryption, data_dir } = host.config;
  const keyFile = keyFileIn(data_dir);
  const url = await ensurePostgres(host);
  const known = encryption.key ?? (await findSecretFile(keyFile));
  if (known) return { store: await connect(host, url, known), key: known };

  const key = makeSecret('base64');
  const store = await openUnchecked(host, url, key);
  if (await findKeyTrouble(store)) {
    const message = `the database already has an encryption key, but ${keyFile} is missing or empty; restore that file, or set ${nameSetting('encryption.key')}. ${LOST_KEY_REMEDY}`;
    throw new CodeForgeError('bad_config', message);
  }
  // The file is written first, so that a crash cannot leave the database with a key that nobody has.
  if ((await ensureSecretFile(keyFile, key)) !== key)
    throw new CodeForgeError('bad_config', `another CodeForge has just written ${keyFile}`);
  await ensureKeyRegistered(store);
  return { store, key };
}
