import { DayOutcomes } from '@codeforge/contract';
import { sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from './database.ts';

const Load = z.object({
  /** This is null for tasks that no worker holds, or whose lease has expired. */
  workerId: z.string().nullable(),
  count: z.int(),
  oldestSeconds: z.int(),
});

/** Counts a team's unfinished tasks, grouped by the worker that holds them. */
export async function readTeamLoad(db: Database, teamId: string): Promise<z.infer<typeof Load>[]> {
  const { rows } = await db.execute(sql`
    select case when due_at > now() then worker_id end as "workerId", count(*)::int as count,
      greatest(0, extract(epoch from now() - least(now(), min(due_at))))::int as "oldestSeconds"
    from tasks where team_id = ${teamId} and due_at is not null
    group by 1`);
  return z.array(Load).parse(rows);
}

/** Returns one row for each of the last `days` days, oldest first, including days with no tasks. */
export async function readOutcomes(
  db: Database,
  teamId: string,
  days: number,
): Promise<DayOutcomes[]> {
  const { rows } = await db.execute(sql`
    select to_char(day, 'YYYY-MM-DD') as day, counts.*
    from generate_series(0, ${days}::int - 1) back,
      lateral (select date_trunc('day', now() at time zone 'utc') - back * interval '1 day' as day) days,
      lateral (
        select
          count(*) filter (where is_done and pr_url is null)::int as completed,
          count(*) filter (where is_done and pr_url is not null)::int as pull_requests,
          count(*) filter (where status = 'failed')::int as failed,
          count(*) filter (where not is_done and status <> 'failed')::int as unfinished
        from tasks, lateral (select status in ('completed', 'pr_created') as is_done) state
        where team_id = ${teamId} and created_at >= day at time zone 'utc'
          and created_at < (day + interval '1 day') at time zone 'utc'
      ) counts
    order by back desc`);
  return z.array(DayOutcomes).parse(rows);
}
