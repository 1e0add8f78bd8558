import { join } from 'node:path';
import { taskMoves } from '@codeforge/contract';
import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import {
  ensureKeyRegistered,
  openStore,
  startEmbeddedPostgres,
  type Store,
} from '@codeforge/store';

import type { ServiceHost } from './run-service.ts';

/**
 * Only `serve` generates missing settings, because separate processes must be given the same
 * values.
 */
export function requireSetting(value: string | undefined, setting: string): string {
  if (value) return value;
  const message = `${nameSetting(setting)} must be set; \`codeforge serve\` runs without it`;
  throw new CodeForgeError('bad_config', message);
}

/** Opens the store without checking `key` against the database. */
export async function openUnchecked(host: ServiceHost, url: string, key: string): Promise<Store> {
  const { database, redis, encryption } = host.config;
  const settings = {
    database: { ...database, url },
    redis,
    encryption: { ...encryption, key },
    authorities: host.authorities,
  };
  const store = await openStore(settings, host.logger, (move) => {
    if (move === 'complete' || move === 'fail')
      host.metrics.tasks.inc({ status: taskMoves[move].to });
  });
  host.own({ stop: () => store.close() });
  return store;
}

/** Opens the store, and throws if the database's secrets need another key. */
export async function connect(
  host: ServiceHost,
  url = requireSetting(host.config.database.url, 'database.url'),
  key = requireSetting(host.config.encryption.key, 'encryption.key'),
): Promise<Store> {
  const store = await openUnchecked(host, url, key);
  await ensureKeyRegistered(store);
  return store;
}

/**
 * Returns the URL of the configured database. If there is none, it starts an embedded Postgres and
 * returns that URL.
 */
export async function ensurePostgres(host: ServiceHost): Promise<string> {
  if (host.config.database.url) return host.config.database.url;
  const postgres = host.own(await startEmbeddedPostgres(join(host.config.data_dir, 'postgres')));
  void postgres.exited.then((log) => {
    host.end(new CodeForgeError('unavailable', `the embedded Postgres has stopped:\n${log}`));
  });
  return postgres.url;
}
