import { requireBudget, requireUsefulRetry, retryRun } from '@codeforge/admission';
import { routes } from '@codeforge/contract';
import { CodeForgeError, type Config } from '@codeforge/runtime';
import {
  cancelRun,
  getListedRun,
  listRuns,
  listSteps,
  listUnfinishedRuns,
  type RunRef,
  type Store,
} from '@codeforge/store';
import type { Caller } from '../http/authenticate.ts';
import { implement, implementFromHead, type Endpoint } from '../http/endpoint.ts';
import { streamLog, type LogState } from '../streams/stream-log.ts';
import { acceptRun } from './accept-run.ts';
import { presentRun, presentStep } from './present-run.ts';
import { createRunRequestReader } from './read-run-request.ts';

/** A run's stream stays open this many times as long as a task's stream. */
const STREAM_FACTOR = 3;

function runRef({ caller, params }: { caller: Caller; params: { runID: string } }): RunRef {
  return { id: params.runID.toLowerCase(), teamId: caller.teamId };
}

export function runEndpoints(store: Store, { server }: Config, closing: AbortSignal): Endpoint[] {
  const settings = { ...server, stream_max_seconds: server.stream_max_seconds * STREAM_FACTOR };
  const readRunRequest = createRunRequestReader();

  return [
    implementFromHead(routes.runWorkflow, async (input) => {
      const { run, isNew } = await acceptRun(store, readRunRequest, input);
      if (!isNew) input.response.set('idempotent-replayed', 'true');
      const { id: run_id, workflow_name, status, created_at } = presentRun(run);
      return { status: 201, body: { run_id, workflow_name, status, created_at } };
    }),

    implement(routes.listRuns, async ({ caller, query }) => {
      const { rows, total } = await listRuns(store.db, caller.teamId, query);
      return { status: 200, body: { runs: rows.map(presentRun), total } };
    }),

    implement(routes.cancelRuns, async ({ caller, query }) => {
      let canceled = 0;
      for (const ref of await listUnfinishedRuns(store.db, caller.teamId, query.workflow))
        if (await cancelRun(store, ref)) canceled++;
      return { status: 200, body: { canceled, message: `${canceled} workflow runs canceled` } };
    }),

    implement(routes.getRun, async (input) => {
      const run = await getListedRun(store.db, runRef(input));
      const steps = (await listSteps(store.db, run.id)).map(presentStep);
      return {
        status: 200,
        body: { ...presentRun(run), steps: steps.length > 0 ? steps : undefined },
      };
    }),

    implement(routes.streamRun, (input) => {
      const ref = runRef(input);
      async function getState(): Promise<LogState> {
        const { status, lastEvent, finishedAt } = await getListedRun(store.db, ref);
        return { lastEvent, isFinished: finishedAt !== null, summary: { run_id: ref.id, status } };
      }
      const source = {
        streamId: ref.id,
        reader: input.caller,
        afterSeq: input.headers['last-event-id'],
        getState,
      };
      return streamLog({ store, settings, closing }, source, input.response);
    }),

    implement(routes.retryRun, async (input) => {
      const ref = runRef(input);
      await requireBudget(store.db, ref.teamId);
      await requireUsefulRetry(store, ref);
      const reopened = await store.transact((tx) =>
        retryRun({ ...tx, vault: store.vault }, ref, input.body.max_budget_usd),
      );
      const steps = reopened.map(({ path }) => path);
      return { status: 200, body: { run_id: ref.id, status: 'running', steps } };
    }),

    implement(routes.cancelRun, async (input) => {
      if (!(await cancelRun(store, runRef(input))))
        throw new CodeForgeError('conflict', 'the run has ended; there is nothing to cancel');
      return {
        status: 200,
        body: { status: 'canceling', message: 'workflow run cancellation requested' },
      };
    }),
  ];
}
