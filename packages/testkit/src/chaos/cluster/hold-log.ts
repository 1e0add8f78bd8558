import { z } from 'zod';

/** A hold is the time for which one worker had one task's lease. */
export const Hold = z.object({
  workerId: z.string(),
  fromMs: z.number(),
  untilMs: z
    .number()
    .nullable()
    .transform((ms) => ms ?? Infinity),
  /** True if another worker claimed the task before this one had released it. */
  wasTakenOver: z.boolean(),
});
export type Hold = z.infer<typeof Hold>;

/**
 * Makes Postgres record every hold in the commit that begins or ends it, so that the judge need not
 * rely on what the product says about its own reruns.
 */
export const CREATE_HOLD_LOG = `
  create schema chaos;
  create table chaos.holds (
    task_id uuid, "workerId" uuid, "fromMs" bigint, "untilMs" bigint,
    "wasTakenOver" boolean default false);
  create index on chaos.holds (task_id);
  create function chaos.log_hold() returns trigger language plpgsql as $$
    declare now_ms bigint := floor(extract(epoch from clock_timestamp()) * 1000);
    begin
      update chaos.holds set "untilMs" = now_ms, "wasTakenOver" = new.worker_id is not null
        where task_id = new.id and "untilMs" is null;
      if new.worker_id is not null then
        insert into chaos.holds values (new.id, new.worker_id, now_ms);
      end if;
      return null;
    end $$;
  create trigger log_hold after update on tasks for each row
    when (old.attempt <> new.attempt) execute function chaos.log_hold()`;
