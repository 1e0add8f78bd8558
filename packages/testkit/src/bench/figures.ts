import { readFileSync } from 'node:fs';

/** One row of the benchmark's results table. */
export interface Figure {
  measure: string;
  unit: 'ms' | '/s' | '/min' | 'MB' | '';
  value: number;
  baseline?: { name: string; value: number };
  /**
   * The target applies to the ratio to the baseline, or to the value itself if there is no
   * baseline.
   */
  target?: { atMost: number } | { atLeast: number };
}

export function percentile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1] ?? Number.NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

/** Gives how much of a window lies inside any of the intervals, which may overlap each other. */
export function coveredMs(
  intervals: { startMs: number; endMs: number }[],
  fromMs: number,
  toMs: number,
): number {
  let [covered, reachedMs] = [0, fromMs];
  for (const { startMs, endMs } of intervals.toSorted((a, b) => a.startMs - b.startMs)) {
    const untilMs = Math.min(endMs, toMs);
    covered += Math.max(0, untilMs - Math.max(startMs, reachedMs));
    reachedMs = Math.max(reachedMs, untilMs);
  }
  return covered;
}

export async function timeMs(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return performance.now() - startedAt;
}

/**
 * Runs the samplers in turn and returns each one's median. Taking turns spreads any change in the
 * machine's speed evenly.
 */
export async function interleave(
  { warmUps, rounds }: { warmUps: number; rounds: number },
  samplers: (() => Promise<number>)[],
): Promise<number[]> {
  const samples = samplers.map((): number[] => []);
  for (let round = 0; round < warmUps + rounds; round++)
    for (const [index, sample] of samplers.entries()) samples[index]?.push(await sample());
  return samples.map((taken) => median(taken.slice(warmUps)));
}

/** Reads a process's resident memory, either current (`VmRSS`) or peak (`VmHWM`). */
export function readMemoryMb(pid: number | undefined, field: 'VmRSS' | 'VmHWM'): number {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(status)?.[1]) / 1024;
}

function show(value: number, unit: string): string {
  const digits = value < 100 && unit ? 1 : 0;
  const text = value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  return unit.startsWith('/') || !unit ? text + unit : `${text} ${unit}`;
}

function toCells({ measure, unit, value, baseline, target }: Figure): string[] {
  const compared = baseline ? value / baseline.value : value;
  const limit = target && ('atMost' in target ? target.atMost : target.atLeast);
  const isMet =
    target && ('atMost' in target ? compared <= target.atMost : compared >= target.atLeast);
  return [
    measure,
    show(value, unit),
    baseline ? `${baseline.name}: ${show(baseline.value, unit)}` : '',
    baseline ? `${compared.toFixed(2)}x` : '',
    target ? `${'atMost' in target ? '≤' : '≥'} ${limit}${baseline ? 'x' : ` ${unit}`}`.trim() : '',
    target ? (isMet ? 'yes' : 'NO') : '',
  ];
}

/** Formats the figures as a Markdown table. */
export function formatTable(figures: Figure[]): string {
  const head = ['Measure', 'CodeForge', 'Baseline', 'Ratio', 'Target', 'Met'];
  const body = figures.map(toCells);
  const widths = head.map((_, column) =>
    Math.max(...[head, ...body].map((row) => row[column]?.length ?? 0)),
  );
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}
