import { appendFile } from 'node:fs/promises';
import { describeError } from '@codeforge/runtime';
import pLimit from 'p-limit';
import type { FakeRepo } from '../forge/fake-repo.ts';
import { Api } from '../stack/api.ts';
import { ADMIN_TOKEN } from '../stack/stack.ts';
import { create } from '../stack/workflow-runs.ts';
import { startWorld } from '../stack/world.ts';
import { waitFor } from '../wait-for.ts';
import { startCluster, type ClusterOptions } from './cluster/cluster.ts';
import type { ChaosContext } from './context.ts';
import { armItem } from './faults/arm-item.ts';
import { FaultLog } from './faults/fault-log.ts';
import { laneOf } from './faults/inject-fault.ts';
import { describeSpec, type Item, type ItemSpec } from './item.ts';
import { judge } from './judge/check.ts';
import { gatherEvidence } from './judge/gather-evidence.ts';
import { countTasks, findLeftovers, readSpendTable } from './judge/gather-run-evidence.ts';
import { ITEM_CHECKS } from './judge/item-checks.ts';
import { RUN_CHECKS } from './judge/run-checks.ts';
import { receiveCallbacks } from './receive-callbacks.ts';
import { Totals, increment, type ChaosReport } from './report.ts';
import { RetryingClient } from './retrying-client.ts';
import { runItem } from './run-item.ts';
import { scriptModel, type ModelScriptOptions } from './script-model.ts';
import { BASE_FILES, WORKFLOW } from './submit-item.ts';

/** A fault misses if its target is spared or has been hit already. The item is then run again. */
const TRIES_PER_FAULT = 30;
const SHARED_REPOS_PER_FORGE = 2;

/** The options that every kind of run takes from its caller. */
export interface CommonOptions {
  seed: number;
  signal?: AbortSignal;
  onProgress?(line: string): void;
  /** The limit for a response while Postgres is out. Unset, the time is not judged. */
  maxOutageAnswerMs?: number;
}

export interface RunOptions
  extends CommonOptions, Pick<ModelScriptOptions, 'realism' | 'hangSeconds' | 'onCall'> {
  cluster: ClusterOptions;
  /** An item that takes longer than this counts as stuck. */
  itemDeadlineSeconds: number;
}

/** A cluster with its fakes, on which items are run and judged. */
export interface ChaosRun {
  context: ChaosContext;
  /** The items that have not been judged yet. */
  items: ReadonlyMap<number, Item>;
  /** Runs a spec until its fault has landed, and returns the items that this took. */
  runSpec(spec: ItemSpec): Promise<Item[]>;
  /** Judges an item that has ended, and forgets it. */
  judgeItem(item: Item): Promise<void>;
  /** Judges the remaining items and the run as a whole, and stops the gateways and workers. */
  finish(): Promise<ChaosReport>;
}

export async function startChaosRun(
  cleanup: AsyncDisposableStack,
  options: RunOptions,
): Promise<ChaosRun> {
  const { onProgress, signal = new AbortController().signal } = options;
  const items = new Map<number, Item>();
  const [faultLog, totals, faults] = [new FaultLog(), new Totals(), new Map<string, number>()];
  const [problems, missedFaults]: [string[], string[]] = [[], []];
  let [itemCount, strays] = [0, 0];
  const onStray = (): void => {
    strays += 1;
  };

  const world = cleanup.adopt(await startWorld(), (started) => started.close());
  const receiver = cleanup.adopt(await receiveCallbacks(items, onStray), (each) => each.close());
  scriptModel(world.model, { ...options, items, faultLog, onStray });
  const settings = { ...world.settings, ...options.cluster.settings };
  const cluster = await startCluster(cleanup, { ...options.cluster, settings });
  const api = new Api(cluster.url, ADMIN_TOKEN);
  await world.registerKeys(api);
  await create(api, 'workflows', WORKFLOW);
  const client = new RetryingClient(cluster.url, signal);
  const context: ChaosContext = {
    world,
    cluster,
    client,
    faultLog,
    outageAnswers: [],
    wrongKeyStarts: [],
  };

  /** Returns false, and records the problem, if the work throws or passes the deadline. */
  async function tryFor(
    item: Item,
    work: (own: RetryingClient) => Promise<void>,
  ): Promise<boolean> {
    const deadline = new AbortController();
    const stuck = new Error(`it was stuck for ${options.itemDeadlineSeconds} s`);
    const timer = setTimeout(() => deadline.abort(stuck), options.itemDeadlineSeconds * 1000);
    try {
      await work(new RetryingClient(cluster.url, AbortSignal.any([signal, deadline.signal])));
      return true;
    } catch (error) {
      addProblem(item, describeError(error));
      return false;
    } finally {
      clearTimeout(timer);
    }
  }

  function addProblem(item: Item, problem: string): void {
    const path = item.stream?.path ?? 'not accepted';
    problems.push(`item ${item.number} (${describeSpec(item)}; ${path}): ${problem}`);
  }

  const sharedRepos = new Map<string, FakeRepo>();
  function findSharedRepo({ kind, forge, faultPlan }: ItemSpec): FakeRepo | undefined {
    if (faultPlan || (kind !== 'edit' && kind !== 'plan')) return undefined;
    const key = `${forge} ${itemCount % SHARED_REPOS_PER_FORGE}`;
    if (!sharedRepos.has(key)) sharedRepos.set(key, world[forge].createRepo(BASE_FILES));
    return sharedRepos.get(key);
  }

  async function runUntilLanded(spec: ItemSpec, triesLeft = TRIES_PER_FAULT): Promise<Item[]> {
    if (signal.aborted) return [];
    const { item, settle } = armItem(context, spec, itemCount++, findSharedRepo(spec));
    items.set(item.number, item);
    const hasEnded = await tryFor(item, (own) => runItem(own, item, receiver.url));
    const fault = spec.kind === 'poison' ? 'kill the worker' : spec.faultPlan?.fault;
    if (!fault) return [item];
    let hasLanded = false;
    const hasSettled = await tryFor(item, async () => {
      if (hasEnded && spec.faultPlan?.moment === 'after the callback')
        await waitFor('a callback', () => item.callbacks.length > 0);
      hasLanded = await settle();
    });
    const number = `${item.number}`.padStart(4);
    onProgress?.(`${number} ${describeSpec(spec)}${hasLanded ? '' : ' (missed)'}`);
    if (hasLanded) increment(faults, fault);
    else if (hasEnded && hasSettled && triesLeft > 1)
      return [item, ...(await runUntilLanded(spec, triesLeft - 1))];
    else missedFaults.push(describeSpec(spec));
    return [item];
  }

  async function judgeItem(item: Item): Promise<void> {
    await tryFor(item, async (own) => {
      const evidence = await gatherEvidence(context, own, item);
      const found = judge(ITEM_CHECKS, evidence);
      for (const problem of found) addProblem(item, problem);
      totals.add(item, evidence);
      if (found.length === 0) return;
      const { number, holds, requeues, modelCalls } = evidence;
      const history = JSON.stringify({ number, holds, requeues, modelCalls });
      await appendFile(cluster.logFile, `item ${history}\n`);
    });
    items.delete(item.number);
  }

  async function finish(): Promise<ChaosReport> {
    signal.throwIfAborted();
    const leftovers = await findLeftovers(cluster);
    await pLimit(2).map([...items.values()], judgeItem);
    const services = [...cluster.gateways.values(), ...cluster.workers];
    await Promise.all(services.map((each) => each.shutDown()));
    const evidence = {
      ...context,
      ...leftovers,
      crashes: services.flatMap(({ crashes }) => crashes),
      violations: [...world.github.violations, ...world.gitlab.violations],
      missedFaults,
      strays,
      tasks: { stored: await countTasks(cluster), judged: totals.tasks },
      spend: { booked: await readSpendTable(cluster), counted: totals.counted },
      maxOutageAnswerMs: options.maxOutageAnswerMs ?? Infinity,
    };
    problems.push(...judge(RUN_CHECKS, evidence));
    const { logFile } = cluster;
    const logged = faultLog.faults.map((fault) => `fault ${JSON.stringify(fault)}\n`);
    await appendFile(logFile, logged.join(''));
    return { problems, totals, faults, outageAnswers: context.outageAnswers, notes: [], logFile };
  }

  const lanes = { impairments: pLimit(1), outages: pLimit(1) };
  return {
    context,
    items,
    runSpec(spec) {
      const lane = spec.faultPlan && laneOf(spec.faultPlan.fault);
      return lane ? lanes[lane](() => runUntilLanded(spec)) : runUntilLanded(spec);
    },
    judgeItem,
    finish,
  };
}
