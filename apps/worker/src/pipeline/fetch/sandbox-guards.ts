import { CodeForgeError } from '@codeforge/runtime';
import type { OpenRepo } from '../../repositories/repo-access.ts';
import type { FetchedFiles } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';

// These guards refuse the runs that would be unsafe on a worker without a sandbox.

/** Only a read-only mount can stop a writing run from changing a read-only extra repository. */
export function requireReadOnlyMounts({ deps: { sandbox }, task, kind }: Run): void {
  const readOnly = task.config.extra_repos?.find(({ writable }) => !writable);
  if (sandbox.isConfined || !readOnly || !kind.mayWrite) return;
  const message = `the extra repository "${readOnly.name}" can be kept read-only only in a sandbox, and the worker has none: ${sandbox.warning}`;
  throw new CodeForgeError('forbidden', message);
}

/** Anyone can cause a webhook, so without a sandbox only authors who could push anyway get an agent. */
export async function requireSafeAuthor(
  { deps: { sandbox, config }, kind }: Run,
  { forge }: OpenRepo,
  { pull }: FetchedFiles,
): Promise<void> {
  if (!kind.isFromForge || !pull || sandbox.isConfined || config.sandbox.mode === 'off') return;
  if (pull.author && (await forge?.canWrite(pull.author))) return;
  throw new CodeForgeError(
    'forbidden',
    'skipped: the author has no write access, and the worker has no sandbox; install bubblewrap',
  );
}
