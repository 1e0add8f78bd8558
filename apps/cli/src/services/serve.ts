import { join } from 'node:path';
import { startGateway } from '@codeforge/gateway';
import { CodeForgeError } from '@codeforge/runtime';
import { startEmbeddedPostgres } from '@codeforge/store';
import { connect } from './connect.ts';
import { ensureDataDir, ensureSecretFile } from './data-dir.ts';
import type { ServiceHost } from './run-service.ts';
import { welcome } from './welcome.ts';
import { addWorker } from './worker.ts';

async function addPostgres(host: ServiceHost): Promise<string> {
  const postgres = host.own(await startEmbeddedPostgres(join(host.config.data_dir, 'postgres')));
  void postgres.exited.then((log) => {
    host.fail(new CodeForgeError('unavailable', `the embedded Postgres has stopped:\n${log}`));
  });
  return postgres.url;
}

/** Everything in one process, with whatever is not configured made on the spot. */
export async function serve(host: ServiceHost): Promise<void> {
  const { config } = host;
  await ensureDataDir(config.data_dir);
  const tokenFile = join(config.data_dir, 'auth-token');
  const adminToken = config.server.auth_token ?? (await ensureSecretFile(tokenFile, 'hex'));
  const key =
    config.encryption.key ??
    (await ensureSecretFile(join(config.data_dir, 'encryption-key'), 'base64'));

  const store = await connect(host, config.database.url ?? (await addPostgres(host)), key);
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
