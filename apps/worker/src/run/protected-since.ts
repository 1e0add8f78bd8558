import type { CheckedOut } from './run.ts';

/**
 * The commit since which protected paths must be unchanged. A caller protects the files that the
 * task was given, such as another task's tests, and a repository protects what it has committed.
 * A violation that an earlier iteration made counts until it is undone.
 */
export function protectedSince({ task, source }: CheckedOut): string {
  if (task.iteration === 1 && task.openSettings?.includes('verify'))
    return source.snapshot.baseCommit;
  return task.verification?.protected_changes?.since ?? source.startCommit;
}
