import pLimit from 'p-limit';
import { startChaosRun, type CommonOptions } from './chaos-run.ts';
import { QUICK_RECOVERY } from './cluster/cluster.ts';
import { fillsDisk, keepPossible } from './faults/full-disks.ts';
import { SIZES, planChaos, type PlanOptions } from './plan.ts';
import type { ChaosReport } from './report.ts';

/** Runs mixed work on both real CLIs under planned faults, and judges it all at the end. */
export async function runChaos(options: CommonOptions & PlanOptions): Promise<ChaosReport> {
  const { seed, size, only } = options;
  const { leaseSeconds, clients } = SIZES[size];
  const { specs, notes } = keepPossible(planChaos(options));
  const hasRandomTroubles = size === 'full' && !only;
  await using cleanup = new AsyncDisposableStack();
  const run = await startChaosRun(cleanup, {
    ...options,
    cluster: {
      workers: 3,
      leaseSeconds,
      hasSmallDisks: specs.some(fillsDisk),
      settings: { ...QUICK_RECOVERY, 'workers.concurrency': 2 },
    },
    itemDeadlineSeconds: 300,
    realism: hasRandomTroubles
      ? { seed, troubleRates: 0.03, slow: { rate: 0.05, maxMs: 3000 } }
      : undefined,
  });
  await pLimit(clients).map(specs, run.runSpec);
  return { ...(await run.finish()), notes };
}
