import { cpus, totalmem } from 'node:os';
import { startEmbeddedPostgres } from '@codeforge/store';
import { Argument, Command } from 'commander';
import { ownScratch, watchInterrupt } from '../harness.ts';
import { scratchDir } from '../scratch.ts';
import { getRedisProgram, runRedis } from '../servers/redis-server.ts';
import { measureAcceptRate } from './accept-rate.ts';
import { measureCostlyBodies } from './costly-bodies.ts';
import { formatTable, type Figure } from './figures.ts';
import { measureIdleDisk } from './idle-disk.ts';
import { measureLargeCheckout } from './large-checkout.ts';
import { measureLargeTables } from './large-tables.ts';
import { measureIdleMemory, measureOutputMemory } from './memory-use.ts';
import { measureReviewTime } from './review-time.ts';
import { measureSecondTask } from './second-task.ts';
import { measureStreamDelay } from './stream-delay.ts';
import { measureWorkerScaling } from './worker-scaling.ts';

const MEASURES: Record<string, () => Promise<Figure[]>> = {
  review: measureReviewTime,
  setup: measureSecondTask,
  disk: measureIdleDisk,
  edit: measureLargeCheckout,
  accept: measureAcceptRate,
  streams: measureStreamDelay,
  scaling: measureWorkerScaling,
  tables: measureLargeTables,
  output: measureOutputMemory,
  idle: measureIdleMemory,
  bodies: measureCostlyBodies,
};

async function main(): Promise<void> {
  const { args } = new Command('npm run bench --')
    .description('Measures CodeForge beside its baselines. It needs Linux, Redis and bubblewrap.')
    .addArgument(new Argument('[measures...]', 'only these').choices(Object.keys(MEASURES)))
    .parse();
  const interrupted = watchInterrupt();
  interrupted.addEventListener('abort', () => console.log('Stopping after this measure.'));
  await using cleanup = new AsyncDisposableStack();
  cleanup.use(ownScratch('codeforge-bench'));
  // Postgres runs with its default settings, so every commit is flushed to disk.
  const postgres = cleanup.adopt(await startEmbeddedPostgres(scratchDir('postgres')), (it) =>
    it.stop(),
  );
  const redis = cleanup.adopt(await runRedis(await getRedisProgram()), (it) => it.stop());
  Object.assign(process.env, { TEST_POSTGRES_URL: postgres.url, TEST_REDIS_URL: redis.url });

  const figures: Figure[] = [];
  for (const [name, measure] of Object.entries(MEASURES)) {
    if (interrupted.aborted || (args.length > 0 && !args.includes(name))) continue;
    console.log(`Measuring ${name}`);
    figures.push(...(await measure()));
  }
  const memoryGb = Math.round(totalmem() / 2 ** 30);
  console.log(
    `\n${cpus().length} cores of ${cpus()[0]?.model}, ${memoryGb} GB, Node ${process.version}\n`,
  );
  console.log(formatTable(figures));
}

await main();
process.exit(0);
