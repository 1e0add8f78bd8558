import { repoIdentity } from '@codeforge/contract';
import type { ChaosContext } from './context.ts';
import type { Item } from './item.ts';
import { NO_SPEND, countSpend, sumSpend, type SpendRange } from './judge/count-spend.ts';
import type { Evidence } from './judge/evidence.ts';
import { listRepeats, metTrouble } from './judge/explain-reruns.ts';

export function increment(counts: Map<string, number>, name: string): void {
  counts.set(name, (counts.get(name) ?? 0) + 1);
}

/** What remains of the items once they have been judged. */
export class Totals {
  readonly kinds = new Map<string, number>();
  readonly requeues = new Map<string, number>();
  /** The model's count for each repository. */
  readonly counted = new Map<string, SpendRange>();
  booked = NO_SPEND;
  tasks = 0;
  events = 0;
  reconnects = 0;
  /** Counts the requests that the model failed, by a fault or at random. */
  troubledRequests = 0;
  /** Counts the turns that the model had answered, and was asked for again. */
  repaidTurns = 0;
  resumedItems = 0;

  add({ repo, stream }: Item, evidence: Evidence): void {
    const { modelCalls } = evidence;
    increment(this.kinds, evidence.kind);
    for (const { cause } of evidence.requeues) increment(this.requeues, cause ?? 'no cause');
    const key = repoIdentity(repo.cloneUrl);
    const ranges = [countSpend(evidence), this.counted.get(key) ?? []].flat();
    this.counted.set(key, {
      least: sumSpend(ranges.map(({ least }) => least)),
      most: sumSpend(ranges.map(({ most }) => most)),
    });
    this.booked = sumSpend([this.booked, evidence.booked]);
    this.tasks += evidence.taskCount;
    this.events += evidence.followed.length;
    this.reconnects += stream?.reconnects ?? 0;
    this.troubledRequests += modelCalls.filter((call) => metTrouble(evidence, call)).length;
    this.repaidTurns += listRepeats(evidence).filter(
      ([earlier]) => earlier.entry?.outcome === 'answered',
    ).length;
    if (modelCalls.some(({ isResumed }) => isResumed)) this.resumedItems += 1;
  }
}

export interface ChaosReport {
  /** The list is empty if every guarantee held. */
  problems: string[];
  totals: Totals;
  /** Counts the items that each type of planned fault landed on. */
  faults: Map<string, number>;
  outageAnswers: ChaosContext['outageAnswers'];
  /** More lines for the printed report, each with its heading. */
  notes: [heading: string, text: string][];
  /** The output of the gateways and workers, followed by the log of the faults. */
  logFile: string;
}

function listCounts(counts: Map<string, number>): string {
  return [...counts].map(([name, count]) => `${name} ${count}`).join('; ') || 'none';
}

export function formatReport({ totals, faults, outageAnswers, notes }: ChaosReport): string {
  const { kinds, booked } = totals;
  const items = [...kinds.values()].reduce((sum, count) => sum + count, 0);
  const counted = sumSpend([...totals.counted.values()].map(({ most }) => most));
  const slowestMs = Math.round(Math.max(...outageAnswers.map(({ ms }) => ms)));
  const rows = [
    ['Work', `${items} items: ${listCounts(kinds)}`],
    ['Faults', listCounts(faults)],
    ['Requeues', listCounts(totals.requeues)],
    [
      'Model',
      `${totals.troubledRequests} requests failed; ${totals.resumedItems} items resumed a conversation; ${totals.repaidTurns} answered turns were asked for again`,
    ],
    [
      'Spend',
      `the model counted ${counted.turns} turns and ${counted.input + counted.output} tokens; the tasks booked ${booked.turns} and ${booked.input + booked.output}`,
    ],
    ['Streams', `${totals.events} events, resumed ${totals.reconnects} times`],
    ...(outageAnswers.length > 0
      ? [
          [
            'Postgres',
            `without it, the slowest of ${outageAnswers.length} answers took ${slowestMs} ms`,
          ],
        ]
      : []),
    ...notes,
  ];
  return rows.map(([heading = '', text]) => `${heading.padEnd(10)} ${text}`).join('\n');
}
