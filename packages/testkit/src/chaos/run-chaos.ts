import { text } from 'node:stream/consumers';
import { describeError } from '@codeforge/runtime';
import pLimit from 'p-limit';
import { z } from 'zod';
import { serveOnLoopback, type LoopbackServer } from '../loopback.ts';
import { processesUsing } from '../processes.ts';
import { runSql } from '../servers/shared-servers.ts';
import { Api } from '../stack/api.ts';
import { ADMIN_TOKEN } from '../stack/stack.ts';
import { create } from '../stack/workflow-runs.ts';
import { startWorld } from '../stack/world.ts';
import { waitFor } from '../wait-for.ts';
import { laneOf, type ChaosContext } from './inject-fault.ts';
import { startCluster, type Cluster } from './cluster.ts';
import { WORKFLOW, runItem } from './run-item.ts';
import { gatherEvidence } from './gather-evidence.ts';
import { describeSpec, type Item } from './item.ts';
import { judge } from './judge.ts';
import { RetryingClient } from './retrying-client.ts';
import { SIZES, planChaos, type ItemSpec, type Size } from './plan.ts';
import { chooseModelTurn } from './choose-model-turn.ts';
import { armItem } from './arm-item.ts';

/** An item that takes longer than this counts as stuck. */
const ITEM_DEADLINE_MS = 180_000;
/** A fault misses if another fault has already hit its target. The item is then run again. */
const TRIES_PER_FAULT = 4;

export interface ChaosOptions {
  seed: number;
  size: Size;
  signal?: AbortSignal;
  onProgress?(line: string): void;
}

export interface ChaosReport {
  /** The list is empty if every guarantee held. */
  problems: string[];
  items: Item[];
  /** Counts how often each type of fault was injected. */
  faults: Map<string, number>;
  outageAnswers: ChaosContext['outageAnswers'];
  /** The output of the gateways and workers. */
  logs: string;
}

function receiveCallbacks(items: Item[]): Promise<LoopbackServer> {
  return serveOnLoopback((request, response) => {
    const item = items[Number(request.url?.slice(1))];
    text(request)
      .then(async (body) => {
        const { iteration } = z.object({ iteration: z.int() }).parse(JSON.parse(body));
        item?.callbacks.push({
          iteration,
          delivery: String(request.headers['x-codeforge-delivery']),
        });
        await item?.reach('after the callback');
        response.end();
      })
      .catch(() => response.destroy());
  });
}

/** Waits for the queues to empty and the agents to exit, and lists anything that remains. */
async function findLeftovers({ servers, workers, workersDir }: Cluster): Promise<string[]> {
  const unfinished = `select id from tasks where due_at is not null or finished_at is null
    union all select id from outbox where due_at is not null
    union all select id from workflow_runs where finished_at is null`;
  async function list(): Promise<string[]> {
    const rows = await runSql(servers.databaseUrl, unfinished);
    const orphans = processesUsing(workersDir).filter(
      ({ pid }) => !workers.some(({ current }) => current?.pid === pid),
    );
    return [
      ...rows.map(({ id }) => `stuck: ${String(id)}`),
      ...orphans.map(({ pid, command }) => `orphan process ${pid}: ${command}`),
    ];
  }
  await Promise.all(workers.map((worker) => worker.ready()));
  await waitFor('all work to finish', async () => (await list()).length === 0).catch(
    () => undefined,
  );
  return list();
}

export async function runChaos(options: ChaosOptions): Promise<ChaosReport> {
  const { seed, size, onProgress, signal = new AbortController().signal } = options;
  await using cleanup = new AsyncDisposableStack();
  const world = cleanup.adopt(await startWorld(), (started) => started.close());
  const items: Item[] = [];
  const receiver = cleanup.adopt(await receiveCallbacks(items), (server) => server.close());
  world.model.script((request) => {
    // The model would otherwise keep the text of every request in memory.
    world.model.requests.length = 0;
    return chooseModelTurn(items, request);
  });
  const cluster = await startCluster(cleanup, world.settings, SIZES[size].leaseSeconds);
  const api = new Api(cluster.url, ADMIN_TOKEN);
  await world.registerKeys(api);
  await create(api, 'workflows', WORKFLOW);

  const context: ChaosContext = {
    cluster,
    client: new RetryingClient(cluster.url, signal),
    outageAnswers: [],
  };
  const newClient = (): RetryingClient =>
    new RetryingClient(
      cluster.url,
      AbortSignal.any([signal, AbortSignal.timeout(ITEM_DEADLINE_MS)]),
    );
  const problems: string[] = [];
  const faults = new Map<string, number>();
  const addProblem = (item: Item, problem: unknown): void =>
    void problems.push(`item ${item.number} (${describeSpec(item)}): ${describeError(problem)}`);

  async function runSpec(spec: ItemSpec, triesLeft = TRIES_PER_FAULT): Promise<void> {
    if (signal.aborted) return;
    const { item, settle } = armItem(context, world, spec, items.length);
    items.push(item);
    await runItem(newClient(), item, receiver.url).catch((error: unknown) =>
      addProblem(item, error),
    );
    if (item.faultPlan?.moment === 'after the callback')
      await waitFor('a callback', () => item.callbacks.length > 0).catch(() => undefined);
    const injected = await settle().catch((error: unknown) => addProblem(item, error));
    const fault = spec.kind === 'poison' ? 'kill the worker' : spec.faultPlan?.fault;
    if (fault && injected) faults.set(fault, (faults.get(fault) ?? 0) + injected);
    if (fault)
      onProgress?.(
        `${`${item.number}`.padStart(4)} ${describeSpec(spec)}${injected ? '' : ' (missed)'}`,
      );
    if (fault && injected === 0)
      await (triesLeft > 1
        ? runSpec(spec, triesLeft - 1)
        : addProblem(item, 'the fault never landed'));
  }

  const lanes = { freezes: pLimit(1), outages: pLimit(1) };
  await pLimit(SIZES[size].clients).map(planChaos(seed, size), (spec) => {
    const lane = spec.faultPlan && laneOf(spec.faultPlan.fault);
    return lane ? lanes[lane](runSpec, spec) : runSpec(spec);
  });
  signal.throwIfAborted();

  problems.push(...(await findLeftovers(cluster)));
  for (const item of items) {
    const found = await gatherEvidence(newClient(), item).then(judge, (error: unknown) => [error]);
    for (const problem of found) addProblem(item, problem);
  }
  const services = [...cluster.gateways.values(), ...cluster.workers];
  await Promise.all(services.map((each) => each.shutDown()));
  const { outageAnswers } = context;
  problems.push(
    ...services.flatMap(({ crashes }) => crashes),
    ...world.github.violations,
    ...world.gitlab.violations,
    ...outageAnswers.flatMap(({ status }) =>
      status === 503 ? [] : `without Postgres, the answer was ${status}`,
    ),
  );
  const logs = services
    .flatMap(({ processes }) => processes.map(({ output }) => output))
    .join('\n');
  return { problems, items, faults, outageAnswers, logs };
}
