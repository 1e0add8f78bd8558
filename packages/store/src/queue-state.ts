import { sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from './database.ts';
import { MAY_HANG } from './outbox/outbox.ts';
import { readyTeamsQuery } from './tasks/next-task.ts';

const NO_LIMIT = 2 ** 31 - 1;

const OutboxState = z.object({
  count: z.int(),
  oldestSeconds: z.number(),
  overdueSeconds: z.number(),
});

const QueueState = z.object({
  held: z.int(),
  waiting: z.int(),
  startable: z.int(),
  oldestStartableSeconds: z.number(),
  liveWorkers: z.int(),
  outbox: OutboxState,
  callbacks: OutboxState,
});
export type QueueState = z.infer<typeof QueueState>;

/** The result is zero if `time` is null or in the future. */
function secondsSince(time: SQL): SQL {
  return sql`greatest(0, extract(epoch from now() - ${time}))::float8`;
}

function outboxQuery(mayHang: boolean): SQL {
  return sql`
    select json_build_object(
      'count', count(*),
      'oldestSeconds', ${secondsSince(sql`min(created_at)`)},
      'overdueSeconds', ${secondsSince(sql`min(due_at)`)})
    from outbox where due_at is not null and ${MAY_HANG} = ${mayHang}`;
}

/** Counts all unfinished work in one statement, so a task that starts meanwhile is counted once. */
export async function readQueueState(db: Database): Promise<QueueState> {
  const { rows } = await db.execute(sql`
    select held, (unfinished - held) as waiting, ready.*,
      (select count(*)::int from workers where alive_until > now()) as "liveWorkers",
      (${outboxQuery(false)}) as outbox,
      (${outboxQuery(true)}) as callbacks
    from
      (
        select count(*)::int as unfinished,
          count(*) filter (where worker_id is not null and due_at > now())::int as held
        from tasks where due_at is not null
      ) counts,
      (
        select coalesce(sum(abandoned + startable), 0)::int as startable,
          ${secondsSince(sql`min(since)`)} as "oldestStartableSeconds"
        from (${readyTeamsQuery(NO_LIMIT)}) ready_teams
      ) ready`);
  return QueueState.parse(rows[0]);
}
