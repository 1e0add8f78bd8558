import { taskMoves } from '@codeforge/contract';
import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import { openStore, type Store } from '@codeforge/store';
import type { ServiceHost } from './run-service.ts';

/** Only `serve` makes up what is unset: processes that run apart must be given the same values. */
export function demand(value: string | undefined, setting: string): string {
  if (value) return value;
  const message = `${nameSetting(setting)} must be set; \`codeforge serve\` runs without it`;
  throw new CodeForgeError('bad_config', message);
}

export async function connect(
  host: ServiceHost,
  url = demand(host.config.database.url, 'database.url'),
  key = demand(host.config.encryption.key, 'encryption.key'),
): Promise<Store> {
  const { database, redis, encryption } = host.config;
  const settings = { database: { ...database, url }, redis, encryption: { ...encryption, key } };
  const store = await openStore(settings, host.logger, (move) => {
    if (move === 'complete' || move === 'fail')
      host.metrics.tasks.inc({ status: taskMoves[move].to });
  });
  host.own({ stop: () => store.close() });
  return store;
}
