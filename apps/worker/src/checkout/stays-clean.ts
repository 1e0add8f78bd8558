import type { RunSource } from '../run/run-source.ts';
import type { Run } from '../run/run.ts';

/**
 * Whether a run's checkout will hold only a commit of the mirror, whatever the agent does. Such a
 * checkout is passed from one read-only run to the next.
 */
export function staysClean({ deps, kind }: Run, { snapshot }: RunSource): boolean {
  const isReadOnly = deps.sandbox.isConfined && !kind.mayWrite && !kind.keepsWorkspace;
  return isReadOnly && !snapshot.bundle && !snapshot.extras;
}
