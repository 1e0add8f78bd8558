import { inspectWorkers } from '@codeforge/store/inspect';
import { failed, ok, skipped, type CheckResult } from './check.ts';

export async function checkWorkers(url: string, authorities?: string[]): Promise<CheckResult> {
  const workers = await inspectWorkers(url, authorities).catch(() => undefined);
  if (!workers) return skipped('they cannot be listed', 'see the check of the database');
  const out = workers.flatMap(({ id, trouble }) =>
    trouble ? [`${id.slice(0, 8)}: ${trouble.reason}`] : [],
  );
  if (out.length === 0) return ok(`${workers.length} live`);
  return failed(
    `${out.length} of ${workers.length} out (${out.join('. ')})`,
    'fix that on the host, and the worker returns by itself; a new key needs a restart',
  );
}
