import { join } from 'node:path';
import { startGateway } from '@codeforge/gateway';
import { connectWithDefaults } from './connect.ts';
import { ensureDataDir, ensureSecretFile } from './data-dir.ts';
import type { ServiceHost } from './run-service.ts';
import { welcome } from './welcome.ts';
import { addWorker } from './worker.ts';

/** Everything in one process, with whatever is not configured made on the spot. */
export async function serve(host: ServiceHost): Promise<void> {
  const { config } = host;
  await ensureDataDir(config.data_dir);
  const tokenFile = join(config.data_dir, 'auth-token');
  const adminToken = config.server.auth_token ?? (await ensureSecretFile(tokenFile, 'hex'));
  const store = await connectWithDefaults(host);
  await addWorker(host, store);
  const { url } = host.own(await startGateway({ ...host, adminToken, store }));
  console.log(
    welcome(
      config,
      config.server.public_url ?? url,
      config.server.auth_token ? undefined : tokenFile,
    ),
  );
}
