import { drizzle } from 'drizzle-orm/node-postgres';
import { connectionOptions, withConnection } from './postgres/connection.ts';
import { listLiveWorkers, type WorkerReport } from './workers.ts';

const TIMEOUT_MS = 5000;

/** Lists a database's live workers without opening a store, which would migrate it. */
export function inspectWorkers(url: string, authorities?: string[]): Promise<WorkerReport[]> {
  const options = { ...connectionOptions({ url, authorities }), query_timeout: TIMEOUT_MS };
  return withConnection(options, (client) => listLiveWorkers(drizzle(client)));
}
