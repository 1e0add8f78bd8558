import { withDeadline } from '@codeforge/runtime';
import { sql } from 'drizzle-orm';
import type { Store } from './store.ts';

const PROBE_DEADLINE_MS = 2000;

export interface StoreHealth {
  status: 'ok' | 'error';
  postgres: 'connected' | 'disconnected';
  redis: 'connected' | 'disconnected' | 'not_configured';
}

export async function checkStore(store: Store): Promise<StoreHealth> {
  const probe = async (): Promise<unknown> => store.db.execute(sql`select 1`);
  const [postgres, redis] = await Promise.all([
    withDeadline(probe(), PROBE_DEADLINE_MS, 'Postgres').then(
      () => 'connected' as const,
      () => 'disconnected' as const,
    ),
    store.checkRedis(),
  ]);
  const status = postgres === 'connected' && redis !== 'disconnected' ? 'ok' : 'error';
  return { status, postgres, redis };
}
