import { randomInt } from 'node:crypto';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { ownScratch, watchInterrupt } from '../harness.ts';
import { runChaos, type ChaosReport } from './run-chaos.ts';

/** This is the limit for a quick response, on a machine that the run keeps busy. */
const MAX_OUTAGE_ANSWER_MS = 1000;

function parseSeed(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function tally(counts: Iterable<[string, number]>): string {
  return [...counts].map(([name, count]) => `${name} ${count}`).join('; ');
}

async function printReport({
  items,
  faults,
  outageAnswers,
  logs,
  ...report
}: ChaosReport): Promise<boolean> {
  const slowestMs = Math.round(Math.max(...outageAnswers.map(({ ms }) => ms)));
  const problems = [
    ...report.problems,
    ...(slowestMs > MAX_OUTAGE_ANSWER_MS
      ? [`without Postgres, an answer took ${slowestMs} ms`]
      : []),
  ];
  const kinds = Map.groupBy(items, ({ kind }) => kind);
  const streams = items.flatMap(({ stream }) => stream ?? []);
  console.log(`
Work       ${items.length} items: ${tally([...kinds].map(([kind, { length }]) => [kind, length]))}
Faults     ${tally(faults)}
Streams    ${streams.flatMap(({ events }) => events).length} events, resumed ${streams.reduce((sum, { reconnects }) => sum + reconnects, 0)} times
Postgres   while it was down, the slowest of ${outageAnswers.length} answers took ${slowestMs} ms
`);
  if (problems.length === 0) {
    console.log('PASSED: nothing was lost, stuck, repeated, paid for twice or left running.');
    return true;
  }
  const logFile = join(await mkdtemp(join(tmpdir(), 'codeforge-chaos-log-')), 'processes.log');
  await writeFile(logFile, logs);
  console.log(`FAILED. The logs are in ${logFile}\n\n${problems.join('\n')}`);
  return false;
}

async function main(): Promise<boolean> {
  const { seed, short } = new Command('npm run chaos --')
    .description(
      'Runs mixed work on a real cluster while it kills, freezes and restarts its parts.',
    )
    .option('--seed <number>', 'decides the work and the faults (default: any)', parseSeed)
    .option('--short', 'the small run of the tests')
    .parse()
    .opts<{ seed?: number; short?: boolean }>();
  const chosen = seed ?? randomInt(1_000_000);
  await using _ = ownScratch('codeforge-chaos');
  console.log(`Seed ${chosen}. Each line is an item whose fault has come and gone.\n`);
  const size = short ? 'short' : 'full';
  return await printReport(
    await runChaos({ seed: chosen, size, signal: watchInterrupt(), onProgress: console.log }),
  );
}

process.exit((await main()) ? 0 : 1);
