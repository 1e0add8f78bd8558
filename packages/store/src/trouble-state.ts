import { TaskErrorCode, WaitReason } from '@codeforge/contract';
import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { secondsFromNow, type Database } from './database.ts';
import { TROUBLE_KINDS } from './schema.ts';

const RECENT_FAILURE_SECONDS = 900;
/** A breaker that holds no task, and has not been probed for this long, is only waiting to expire. */
const IDLE_BREAKER_SECONDS = 60;

const TroubleState = z.object({
  waits: z.array(z.object({ reason: WaitReason, count: z.int(), oldestSeconds: z.number() })),
  breakers: z.array(z.object({ endpoint: z.string(), count: z.int() })),
  workersOut: z.array(z.object({ kind: z.enum(TROUBLE_KINDS), count: z.int() })),
  recentFailures: z.array(z.object({ code: TaskErrorCode.catch('unknown'), count: z.int() })),
});
export type TroubleState = z.infer<typeof TroubleState>;

/** Counts what trouble is holding up, and the tasks that have just failed. */
export async function readTroubleState(db: Database): Promise<TroubleState> {
  const { rows } = await db.execute(sql`
    select
      (select coalesce(json_agg(found), '[]') from (
        select waiting ->> 'reason' as reason, count(*),
          greatest(0, extract(epoch from now() - min(waiting_since))) as "oldestSeconds"
        from tasks where due_at is not null and waiting is not null group by 1) found) as waits,
      (select coalesce(json_agg(found), '[]') from (
        select endpoint, count(*) from breakers
        where is_holding and (retry_at > ${secondsFromNow(-IDLE_BREAKER_SECONDS)}
          or exists (select from tasks where breaker_id = breakers.id))
        group by 1) found) as breakers,
      (select coalesce(json_agg(found), '[]') from (
        select trouble ->> 'kind' as kind, count(*) from workers
        where alive_until > now() and trouble is not null group by 1) found) as "workersOut",
      (select coalesce(json_agg(found), '[]') from (
        select error_code as code, count(*) from tasks
        where are_events_kept and finished_at > ${secondsFromNow(-RECENT_FAILURE_SECONDS)}
          and status = 'failed'
        group by 1) found) as "recentFailures"`);
  return TroubleState.parse(rows[0]);
}
