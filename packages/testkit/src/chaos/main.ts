import { randomInt } from 'node:crypto';
import { copyFile, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeError } from '@codeforge/runtime';
import { Command, InvalidArgumentError, Option } from 'commander';
import { ownScratch, watchInterrupt } from '../harness.ts';
import { runOutage } from '../outage/run-outage.ts';
import { runSoak } from '../soak/run-soak.ts';
import type { CommonOptions } from './chaos-run.ts';
import { formatReport, type ChaosReport } from './report.ts';
import { runChaos } from './run-chaos.ts';

/** This is the limit for a quick response, on a machine that the run keeps busy. */
const MAX_OUTAGE_ANSWER_MS = 1000;

interface Flags {
  seed?: number;
  short?: boolean;
  outage?: boolean;
  soak?: boolean;
  only?: string[];
  items?: number;
  workers?: number;
  outageSeconds?: number;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function parseFlags(): Flags {
  const command = new Command('npm run chaos --')
    .description('Runs mixed work on a real cluster while it breaks its parts and its model.')
    .option(
      '--seed <number>',
      'decides the work and the faults (default: any)',
      wholeNumber(0, 999_999_999),
    )
    .addOption(new Option('--short', 'the small run of the tests').conflicts(['outage', 'soak']))
    .addOption(
      new Option('--outage', 'a long outage of the model under a queue').conflicts([
        'soak',
        'only',
      ]),
    )
    .option('--soak', 'thousands of items with a stand-in for the CLI, judged on memory too')
    .option(
      '--only <texts...>',
      'deals only the faults whose name, moment and kind contain one of them',
    )
    .option(
      '--items <number>',
      'how many items (default: 200, or 5000 in a soak)',
      wholeNumber(1, 1_000_000),
    )
    .option(
      '--workers <number>',
      'how many workers an outage run has (default: 3)',
      wholeNumber(1, 32),
    )
    .option(
      '--outage-seconds <number>',
      'how long the outage lasts (default: 600)',
      wholeNumber(60, 7200),
    )
    .parse();
  const flags = command.opts<Flags>();
  if ((flags.workers ?? flags.outageSeconds) && !flags.outage)
    command.error('error: --workers and --outage-seconds need --outage');
  return flags;
}

function run(flags: Flags, common: CommonOptions): Promise<ChaosReport> {
  const { only, items, workers = 3, outageSeconds = 600 } = flags;
  if (flags.outage) return runOutage({ ...common, items: items ?? 200, workers, outageSeconds });
  if (flags.soak) return runSoak({ ...common, only, items: items ?? 5000 });
  return runChaos({ ...common, only, items, size: flags.short ? 'short' : 'full' });
}

async function main(): Promise<boolean> {
  const flags = parseFlags();
  const { seed = randomInt(1_000_000) } = flags;
  await using _ = ownScratch('codeforge-chaos');
  console.log(`Seed ${seed}. A numbered line is an item whose fault has come and gone.\n`);
  const report = await run(flags, {
    seed,
    signal: watchInterrupt(),
    onProgress: console.log,
    maxOutageAnswerMs: MAX_OUTAGE_ANSWER_MS,
  });
  report.notes.push(['Time', `${Math.round(performance.now() / 1000)} s`]);
  console.log(`\n${formatReport(report)}\n`);
  if (report.problems.length === 0) {
    console.log(
      'PASSED: nothing was lost, stuck or left running, and a fault explains each rerun.',
    );
    return true;
  }
  const logFile = join(await mkdtemp(join(tmpdir(), 'codeforge-chaos-log-')), 'processes.log');
  await copyFile(report.logFile, logFile);
  console.log(`FAILED. The logs are in ${logFile}\n\n${report.problems.join('\n')}`);
  return false;
}

const hasPassed = await main().catch((error: unknown) => console.error(describeError(error)));
process.exit(hasPassed ? 0 : 1);
