import type { Metrics } from '@codeforge/runtime';
import { count, isNotNull, sql } from 'drizzle-orm';
import type { Database } from './database.ts';
import { tasks } from './schema.ts';

/** The metrics in Prometheus's text form. The backlog is read afresh, and is the same everywhere. */
export async function reportMetrics(db: Database, metrics: Metrics): Promise<string> {
  const [backlog] = await db
    .select({
      all: count(),
      held: count(sql`case when worker_id is not null and due_at > now() then 1 end`),
    })
    .from(tasks)
    .where(isNotNull(tasks.dueAt))
    // The rest of the metrics matter most when the database is away.
    .catch(() => []);
  if (backlog) {
    metrics.tasksInProgress.set(backlog.held);
    metrics.queueDepth.set(backlog.all - backlog.held);
  }
  return metrics.registry.metrics();
}
