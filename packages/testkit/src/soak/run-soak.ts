import { join } from 'node:path';
import { pause } from '@codeforge/runtime';
import pLimit from 'p-limit';
import { readMemoryMb } from '../bench/figures.ts';
import { startChaosRun, type ChaosRun, type CommonOptions } from '../chaos/chaos-run.ts';
import { QUICK_RECOVERY, type Cluster } from '../chaos/cluster/cluster.ts';
import { fillsDisk, keepPossible } from '../chaos/faults/full-disks.ts';
import type { Item } from '../chaos/item.ts';
import { judge } from '../chaos/judge/check.ts';
import type { ChaosReport } from '../chaos/report.ts';
import { waitForEnd } from '../wait-for.ts';
import {
  MEMORY_CHECKS,
  MIN_ITEMS_TO_JUDGE,
  describeTrend,
  listTrends,
  type MemoryEvidence,
} from './memory-checks.ts';
import { planSoak, type SoakPlanOptions } from './plan-soak.ts';

const CLIENTS = 16;
const LEASE_SECONDS = 5;
const MEMORY_SAMPLES = 300;
const PROGRESS_ITEMS = 250;

const SETTINGS = {
  ...QUICK_RECOVERY,
  'cli.claude_code.path': join(import.meta.dirname, 'stand-in-cli.sh'),
  'workers.concurrency': 4,
  // The workers' caches reach their steady size within the warm-up, instead of after days.
  'upkeep.interval_seconds': 60,
  'upkeep.workspace_hours': 0.02,
  'upkeep.mirror_hours': 0.02,
};

const LEFT_OUT =
  'both real CLIs, for which a shell script stands in as Claude Code; the OpenAI API; large repositories and long conversations; a task that kills every worker';

/** Spares one gateway and one worker, and returns a reader of each one's memory and of our own. */
function spareProcesses({ gateways, workers }: Cluster): Map<string, () => number | undefined> {
  const readers = new Map<string, () => number | undefined>();
  for (const [name, [service]] of Object.entries({
    gateway: [...gateways.values()],
    worker: workers,
  })) {
    if (!service) continue;
    service.isSpared = true;
    const child = service.current;
    readers.set(name, () => (child?.isRunning ? readMemoryMb(child.pid, 'VmRSS') : undefined));
  }
  return readers.set('harness', () => readMemoryMb(process.pid, 'VmRSS'));
}

/** A frozen worker may repeat an item's work when it wakes, so the judge waits for a lease after that. */
async function judgeWhenQuiet({ context, judgeItem }: ChaosRun, item: Item): Promise<void> {
  const { workers } = context.cluster;
  const impaired = workers.filter(({ isImpaired }) => isImpaired);
  // If a worker never recovers, its own fault reports that.
  await waitForEnd('the workers to recover', () =>
    impaired.every(({ isImpaired }) => !isImpaired),
  ).catch(() => undefined);
  await pause(LEASE_SECONDS * 1000);
  await judgeItem(item);
}

/** Runs thousands of mostly light items under faults, judges each as it ends, and follows memory. */
export async function runSoak(options: CommonOptions & SoakPlanOptions): Promise<ChaosReport> {
  const { seed, items, onProgress } = options;
  const { specs, notes } = keepPossible(planSoak(options));
  await using cleanup = new AsyncDisposableStack();
  const run = await startChaosRun(cleanup, {
    ...options,
    cluster: {
      workers: 2,
      leaseSeconds: LEASE_SECONDS,
      hasSmallDisks: specs.some(fillsDisk),
      settings: SETTINGS,
    },
    itemDeadlineSeconds: 300,
    // On the spared worker, no fault comes to end a hanging command.
    hangSeconds: 8,
    realism: { seed, troubleRates: 0.01, slow: { rate: 0.01, maxMs: 3000 } },
  });
  const { cluster, world } = run.context;
  const readers = spareProcesses(cluster);
  const memory: MemoryEvidence = {
    items,
    series: new Map([...readers.keys()].map((name) => [name, []])),
  };
  const startMs = performance.now();
  const rateOf = (count: number): string =>
    `${((count * 1000) / (performance.now() - startMs)).toFixed(1)} a second`;
  let done = 0;

  function recordProgress(): void {
    done += 1;
    if (done % Math.ceil(items / MEMORY_SAMPLES) === 0) {
      for (const [name, read] of readers) {
        const mb = read();
        if (mb) memory.series.get(name)?.push({ done, mb });
      }
      for (const forge of [world.github, world.gitlab])
        forge.requests.length = forge.apiTimes.length = 0;
    }
    if (done % PROGRESS_ITEMS !== 0) return;
    const now = [...readers].map(([name, read]) => `${name} ${Math.round(read() ?? 0)} MB`);
    onProgress?.(`Done: ${done} items, ${rateOf(done)}; ${now.join(', ')}`);
  }

  const judging = new Set<Promise<unknown>>();
  await pLimit(CLIENTS).map(specs, async (spec) => {
    for (const item of await run.runSpec(spec)) {
      const judged: Promise<unknown> = judgeWhenQuiet(run, item).then(() => judging.delete(judged));
      judging.add(judged);
    }
    recordProgress();
  });
  const rate = rateOf(done);
  await Promise.all(judging);
  const report = await run.finish();

  const isJudged = items >= MIN_ITEMS_TO_JUDGE;
  const trends = listTrends(memory).map(describeTrend).join('; ');
  const caveat = isJudged ? '' : ` (not judged under ${MIN_ITEMS_TO_JUDGE} items)`;
  return {
    ...report,
    problems: [...report.problems, ...(isJudged ? judge(MEMORY_CHECKS, memory) : [])],
    notes: [
      ['Rate', rate],
      ['Memory', `in the middle third and the last: ${trends}${caveat}`],
      ['Left out', LEFT_OUT],
      ...notes,
    ],
  };
}
