export * from './audit.ts';
export * from './backlogs/backlogs.ts';
export * from './backlogs/claims.ts';
export * from './breakers.ts';
export type * from './broker/broker.ts';
export { isDatabaseOutage, isStatementTimeout, type Database } from './database.ts';
export * from './deliveries.ts';
export * from './embedded/embedded-postgres.ts';
export * from './embedded/upgrade-cluster.ts';
export * from './encryption/discard-unreadable.ts';
export { LOST_KEY_REMEDY, ensureKeyRegistered, findKeyTrouble } from './encryption/key-check.ts';
export { SEALED_COLUMNS } from './encryption/sealed-places.ts';
export type * from './outbox/outbox-job.ts';
export { readEvents, stamp, type LoggedEvent } from './event-log.ts';
export * from './health.ts';
export * from './keys.ts';
export {
  LeaseLostError,
  renewLease,
  type LeaseOwner,
  type Lease,
  type LeaseKind,
} from './leases.ts';
export * from './migrate.ts';
export * from './outbox/outbox.ts';
export * from './overview.ts';
export * from './profiles.ts';
export * from './pulls/pull-tasks.ts';
export * from './pulls/pulls.ts';
export * from './report-metrics.ts';
export * from './reseal.ts';
export * from './retention/delete-task.ts';
export * from './retention/expire-rows.ts';
export * from './schedules/schedules.ts';
export * from './schedules/ticks.ts';
export type {
  CheckpointState,
  CliReport,
  ExtraPull,
  OpenSetting,
  WorkerTrouble,
} from './schema.ts';
export * from './snapshots.ts';
export { addSpendReceipt } from './spend-receipts.ts';
export * from './spend.ts';
export * from './store.ts';
export * from './tasks/change-task.ts';
export * from './tasks/checkpoints.ts';
export * from './tasks/claim-task.ts';
export * from './tasks/create-task.ts';
export * from './tasks/end-task.ts';
export * from './tasks/failed-tasks.ts';
export * from './tasks/follow-ups.ts';
export * from './tasks/hand-back-task.ts';
export * from './tasks/iterations.ts';
export * from './tasks/next-task.ts';
export * from './tasks/pull-requests.ts';
export * from './tasks/read-tasks.ts';
export * from './tasks/retry-task.ts';
export * from './tasks/task-secrets.ts';
export * from './teams.ts';
export * from './tokens.ts';
export * from './tools/index.ts';
export * from './try-savepoint.ts';
export * from './upkeep.ts';
export * from './usage.ts';
export { WrongKeyError } from './vault.ts';
export * from './workers.ts';
export * from './workflows/cancel-run.ts';
export * from './workflows/definitions.ts';
export * from './workflows/last-result.ts';
export * from './workflows/reopen-run.ts';
export * from './workflows/runs.ts';
export * from './workflows/steps.ts';
