import type { Run } from '../run/run.ts';

/**
 * Whether a run has one checkout, which nothing but git writes to and which its task does not keep.
 * Such a checkout is passed from one run to the next.
 */
export function isReadOnly({ deps, task, kind }: Run): boolean {
  const isMountedReadOnly = deps.sandbox.isConfined && !kind.mayWrite;
  return isMountedReadOnly && !kind.keepsWorkspace && !task.config.extra_repos?.length;
}
