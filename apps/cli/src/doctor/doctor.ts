import { EXIT } from '../exit-codes.ts';
import { workingDirectory } from '../local/working-directory.ts';
import { watchInterrupt } from '../terminal/interrupt.ts';
import { oneLine, paint, print, printJson } from '../terminal/print.ts';
import { startProgress } from '../terminal/progress.ts';
import type { Check } from './check.ts';
import { runChecks } from './run-checks.ts';

const COLOURS = { ok: 'green', skipped: 'dim', warning: 'yellow', failed: 'red' } as const;
const STATUS_WIDTH = 9;
const MAX_CHARACTERS = 600;

function printChecks(checks: Check[]): void {
  const width = Math.max(...checks.map(({ name }) => name.length)) + 2;
  for (const check of checks) {
    const status = paint(COLOURS[check.status], check.status.padEnd(STATUS_WIDTH));
    print(`${status}${check.name.padEnd(width)}${oneLine(check.detail, MAX_CHARACTERS)}`);
    if (check.status !== 'ok')
      print(`${' '.repeat(STATUS_WIDTH + width)}→ ${oneLine(check.remedy, MAX_CHARACTERS)}`);
  }
}

async function checkWithProgress(signal: AbortSignal): Promise<Check[]> {
  using progress = startProgress();
  progress.status('Checking');
  return await runChecks(workingDirectory(), signal);
}

export async function doctor({ json }: { json?: boolean }): Promise<void> {
  const signal = watchInterrupt();
  const checks = await checkWithProgress(signal);
  signal.throwIfAborted();
  const isHealthy = checks.every(({ status }) => status !== 'failed');
  if (json) printJson({ ok: isHealthy, checks });
  else printChecks(checks);
  if (!isHealthy) process.exitCode = EXIT.badResult;
}
