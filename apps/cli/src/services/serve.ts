import { startGateway } from '@codeforge/gateway';
import { connectWithOwnKey } from './own-key.ts';
import { ensureDataDir, ensureSecretFile, makeSecret, tokenFileIn } from './data-dir.ts';
import type { ServiceHost } from './run-service.ts';
import { welcome } from './welcome.ts';
import { addWorker } from './worker.ts';

/**
 * Runs the gateway and a worker in one process. The token, key and database are created if they are
 * not configured.
 */
export async function serve(host: ServiceHost): Promise<void> {
  const { data_dir, server, encryption } = host.config;
  await ensureDataDir(data_dir);
  const tokenFile = tokenFileIn(data_dir);
  const adminToken = server.auth_token ?? (await ensureSecretFile(tokenFile, makeSecret('hex')));
  const { store, key } = await connectWithOwnKey(host);
  // The generated secrets go into the worker's settings, because the worker masks the secrets that
  // it finds there.
  const config = {
    ...host.config,
    server: { ...server, auth_token: adminToken },
    encryption: { ...encryption, key },
  };

  const { findTroubleReason: findWorkerTrouble } = await addWorker({ ...host, config }, store);
  const { url } = host.own(await startGateway({ ...host, adminToken, store, findWorkerTrouble }));
  console.log(welcome(config, server.public_url ?? url, server.auth_token ? undefined : tokenFile));
}
