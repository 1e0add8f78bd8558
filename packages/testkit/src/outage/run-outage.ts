import { Task } from '@codeforge/contract';
import { pause } from '@codeforge/runtime';
import { startChaosRun, type ChaosRun, type CommonOptions } from '../chaos/chaos-run.ts';
import type { ItemSpec } from '../chaos/item.ts';
import { judge } from '../chaos/judge/check.ts';
import type { ChaosReport } from '../chaos/report.ts';
import { SeededRandom } from '../seeded-random.ts';
import { waitFor } from '../wait-for.ts';
import { OUTAGE_CHECKS, listSilentTasks, type OutageEvidence } from './outage-checks.ts';

/** These two are the product's defaults. */
const LEASE_SECONDS = 30;
const SLOTS_PER_WORKER = 3;
/** The tasks are looked at when these shares of the outage have passed. */
const LOOKS = [0.63, 0.71, 0.79, 0.87, 0.95];
const RECOVERY_SECONDS_PER_ITEM = 10;

export interface OutageOptions extends CommonOptions {
  items: number;
  workers: number;
  outageSeconds: number;
}

function planOutage({ seed, items }: OutageOptions): ItemSpec[] {
  const random = new SeededRandom(seed);
  return Array.from({ length: items }, (_, index) => ({
    kind: 'edit',
    forge: random.pick(['github', 'gitlab'] as const),
    cli: index % 2 === 0 ? 'claude-code' : 'codex',
  }));
}

/** Lets the outage's time pass, and returns what the tasks said meanwhile. */
async function watchWaits(
  { context, items }: ChaosRun,
  { outageSeconds, signal, onProgress }: OutageOptions,
): Promise<OutageEvidence['waits']> {
  const startMs = Date.now();
  const awaitShare = (share: number): Promise<void> =>
    pause(Math.max(0, startMs + share * outageSeconds * 1000 - Date.now()), signal);
  const paths = [...items.values()].flatMap(({ stream }) => stream?.path ?? []);
  const waits: OutageEvidence['waits'] = new Map(paths.map((path) => [path, []]));
  for (const share of LOOKS) {
    await awaitShare(share);
    for (const [path, looks] of waits)
      looks.push({
        atMs: Date.now(),
        waiting: Task.parse(await context.client.call(path)).waiting,
      });
    const { refused } = context.world.model.ledger;
    onProgress?.(`After ${Math.round(share * outageSeconds)} s, ${refused} requests were refused.`);
  }
  await awaitShare(1);
  return waits;
}

/** Takes the model down under a queue of tasks on both real CLIs, with the default waits. */
export async function runOutage(options: OutageOptions): Promise<ChaosReport> {
  const { items, workers, outageSeconds, onProgress } = options;
  const wentDown = Promise.withResolvers<void>();
  await using cleanup = new AsyncDisposableStack();
  const run = await startChaosRun(cleanup, {
    ...options,
    cluster: { workers, leaseSeconds: LEASE_SECONDS, hasSmallDisks: false, settings: {} },
    itemDeadlineSeconds: outageSeconds + 300 + items * RECOVERY_SECONDS_PER_ITEM,
    // The first edits are the last answers before the outage, so each slot's task is then mid-run.
    onCall: () => wentDown.promise,
  });
  const { world, faultLog } = run.context;
  const ended = Promise.all(planOutage(options).map((spec) => run.runSpec(spec)));

  const all = [...run.items.values()];
  const countAsked = (): number => all.filter(({ modelCalls }) => modelCalls.length > 0).length;
  const busySlots = Math.min(items, workers * SLOTS_PER_WORKER);
  await waitFor(
    'all tasks to be accepted, and all slots to be busy',
    () => all.every(({ stream }) => stream) && countAsked() >= busySlots,
  );
  const midRunItems = countAsked();
  const logEnd = faultLog.begin('take the model down');
  world.model.startOutage();
  wentDown.resolve();
  onProgress?.(`The model is down for ${outageSeconds} s, under ${items} tasks.`);
  const waits = await watchWaits(run, options);
  world.model.endOutage();
  logEnd();
  onProgress?.('The model is back.');

  const backAtMs = Date.now();
  await ended;
  const recoverySeconds = Math.round((Date.now() - backAtMs) / 1000);
  const evidence = { refusedRequests: world.model.ledger.refused, midRunItems, waits };
  const report = await run.finish();
  const said = waits.size - listSilentTasks(evidence).length;
  return {
    ...report,
    faults: new Map([['take the model down', 1]]),
    problems: [...report.problems, ...judge(OUTAGE_CHECKS, evidence)],
    notes: [
      ['Outage', `${outageSeconds} s, with ${midRunItems} tasks mid-run on ${workers} workers`],
      ['Refused', `${evidence.refusedRequests} requests`],
      ['Waiting', `${said} of ${items} tasks said why and until when`],
      ['Recovery', `the last task ended ${recoverySeconds} s after the model came back`],
    ],
  };
}
