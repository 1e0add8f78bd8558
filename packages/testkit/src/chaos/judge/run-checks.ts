import type { ChaosContext } from '../context.ts';
import { compare, type Checks } from './check.ts';
import { NO_SPEND, compareSpend, type SpendRange } from './count-spend.ts';
import type { Spend } from './evidence.ts';

export interface RunEvidence extends Pick<ChaosContext, 'outageAnswers' | 'wrongKeyStarts'> {
  /** The ids of the tasks, outbox jobs and workflow runs that never finished. */
  stuck: string[];
  orphans: string[];
  crashes: string[];
  violations: string[];
  missedFaults: string[];
  /** Counts the model requests and callbacks that came for no item, or for one already judged. */
  strays: number;
  tasks: { stored: number; judged: number };
  /** Both maps are keyed by repository, as the spend table is. */
  spend: { booked: Map<string, Spend>; counted: Map<string, SpendRange> };
  maxOutageAnswerMs: number;
}

function checkSpendTable({ spend: { booked, counted } }: RunEvidence): string[] {
  return [...new Set([...booked.keys(), ...counted.keys()])].flatMap((repo) =>
    compareSpend(
      booked.get(repo) ?? NO_SPEND,
      counted.get(repo) ?? { least: NO_SPEND, most: NO_SPEND },
    ).map((problem) => `${repo} has ${problem}`),
  );
}

/** The guarantees for a run as a whole. */
export const RUN_CHECKS: Checks<RunEvidence> = {
  stuck: ({ stuck }) => stuck,
  'orphan process': ({ orphans }) => orphans,
  crash: ({ crashes }) => crashes,
  'a request that a forge would misread': ({ violations }) => violations,
  'a fault that never landed': ({ missedFaults }) => missedFaults,
  'requests for no open item': ({ strays }) => compare(strays, 0),
  'tasks in all': ({ tasks }) => compare(tasks.stored, tasks.judged),
  'the spend table': checkSpendTable,
  'an answer without Postgres': ({ outageAnswers }) =>
    outageAnswers.flatMap(({ status }) => compare(status, 503)),
  'a slow answer without Postgres': ({ outageAnswers, maxOutageAnswerMs }) =>
    outageAnswers.flatMap(({ ms }) => (ms > maxOutageAnswerMs ? `${Math.round(ms)} ms` : [])),
  'a worker with a wrong key': ({ wrongKeyStarts }) =>
    wrongKeyStarts.flatMap(({ exitCode, output }) =>
      exitCode && output.includes('encryption.key')
        ? []
        : `it did not refuse to start and name the key: ${output.slice(-500)}`,
    ),
};
