import type { Run } from '../run/run.ts';

/**
 * Returns true if a run has a single checkout that only git writes to and that its task does not
 * keep. The next such run can reuse the checkout.
 */
export function isReadOnly({ deps, task, kind }: Run): boolean {
  const isMountedReadOnly = deps.sandbox.isConfined && !kind.mayWrite;
  return isMountedReadOnly && !kind.keepsWorkspace && !task.config.extra_repos?.length;
}
