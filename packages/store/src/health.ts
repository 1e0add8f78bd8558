import { withDeadline } from '@codeforge/runtime';
import { sql } from 'drizzle-orm';
import type { WriteRefusal } from './database.ts';
import type { Store } from './store.ts';

const PROBE_DEADLINE_MS = 2000;

export interface StoreHealth {
  status: 'ok' | 'error';
  postgres: 'connected' | 'disconnected' | WriteRefusal;
  redis: 'connected' | 'disconnected' | 'not_configured';
}

async function probePostgres({ db, writes }: Store): Promise<StoreHealth['postgres']> {
  const { rows } = await db.execute(sql`show transaction_read_only`);
  if (rows[0]?.transaction_read_only === 'on') writes.report('read_only');
  return writes.refusal ?? 'connected';
}

export async function checkStore(store: Store): Promise<StoreHealth> {
  const [postgres, redis] = await Promise.all([
    withDeadline(probePostgres(store), PROBE_DEADLINE_MS, 'Postgres').catch(
      () => 'disconnected' as const,
    ),
    store.checkRedis(),
  ]);
  const status = postgres === 'connected' && redis !== 'disconnected' ? 'ok' : 'error';
  return { status, postgres, redis };
}
