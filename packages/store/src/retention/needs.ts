import { sql, type SQL } from 'drizzle-orm';

// These conditions say what still needs a finished task or run. They name the row as `tasks` or
// `workflow_runs`.

/** A schedule pauses after five failures in a row, and continues from the success before them. */
const TICKS_THAT_COUNT = 6;

export const IS_IN_UNFINISHED_RUN = sql`exists (
  select from workflow_runs run where run.id = tasks.workflow_run_id and run.finished_at is null)`;

const isContinuedRun = (runId: SQL): SQL => sql`exists (
  select from workflow_runs later where later.continues_run_id = ${runId} and later.finished_at is null)`;

const IS_READ_BY_UNFINISHED_TASK = sql`tasks.id::text in (
  select lower(other.config ->> 'continue_task_id') from tasks other
    where other.due_at is not null and other.config ->> 'continue_task_id' is not null
  union all
  select lower(json_array_elements_text(other.config -> 'merge_task_ids')) from tasks other
    where other.due_at is not null and other.type = 'command')`;

/** The result is the reason that live work needs the task, as a message for the user, or null. */
export const LIVE_NEED_OF_TASK = sql<string | null>`case
  when ${IS_IN_UNFINISHED_RUN}
    then 'its workflow run has not ended; cancel the run, or wait until it ends'
  when exists (select from outbox where outbox.task_id = tasks.id and outbox.due_at is not null)
    then 'its callback or a write to its forge is still being sent; try again when that is done'
  when exists (select from backlog_claims claim
      where claim.task_id = tasks.id and claim.status in ('queued', 'working', 'retrying'))
    then 'a backlog is still working on its issue; move the issue out of the active states first'
  when ${isContinuedRun(sql`tasks.workflow_run_id`)} or ${IS_READ_BY_UNFINISHED_TASK}
    then 'other work that continues from it has not ended; cancel that, or wait until it ends'
  end`;

function isRecentTick(matches: SQL): SQL {
  return sql`exists (
    select from schedule_ticks tick where ${matches} and (
      select count(*) from schedule_ticks later
      where later.schedule_id = tick.schedule_id and later.id > tick.id
        and num_nonnulls(later.task_id, later.run_id, later.error) > 0
    ) < ${TICKS_THAT_COUNT})`;
}

export const IS_NEEDED_BY_SCHEDULE = sql`(${isRecentTick(sql`tick.task_id = tasks.id`)}
  or ${isRecentTick(sql`tick.run_id = tasks.workflow_run_id`)})`;

/** An issue that returns to its backlog continues on the pull request of this task. */
export function isContinuableByClaim(taskId: SQL): SQL {
  return sql`exists (
    select from tasks claimed join snapshots on snapshots.task_id = claimed.id
    where claimed.id = ${taskId} and claimed.pr_url is not null)`;
}

/** A listing with `only_new` compares with the last completed run that had the same parameters. */
const IS_LAST_LISTING = sql`(workflow_runs.status = 'completed'
  and exists (select from workflow_steps step
    where step.run_id = workflow_runs.id and step.type = 'action' and step.result -> 'only_new' is not null)
  and not exists (select from workflow_runs later
    where later.team_id = workflow_runs.team_id and later.workflow_name = workflow_runs.workflow_name
      and later.created_at > workflow_runs.created_at and later.status = 'completed'
      and later.started_by is not distinct from workflow_runs.started_by
      and later.params::text = workflow_runs.params::text))`;

export const IS_RUN_NEEDED = sql`(
  exists (select from tasks where tasks.workflow_run_id = workflow_runs.id and tasks.finished_at is null)
  or workflow_runs.id::text in (
    select errand ->> 'runId' from outbox where due_at is not null and errand ->> 'runId' is not null)
  or ${isContinuedRun(sql`workflow_runs.id`)}
  or ${isRecentTick(sql`tick.run_id = workflow_runs.id`)}
  or ${IS_LAST_LISTING})`;
