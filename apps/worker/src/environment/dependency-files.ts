import { selectMatchingBounded } from '@codeforge/review';
import { isDependencyFile } from '@codeforge/workspace';
import type { SetupPlan } from './plan-setup.ts';

/** Picks the paths on which the cached part of a set-up depends. */
export async function selectDependencyFiles(
  { cacheFiles }: SetupPlan,
  paths: string[],
): Promise<string[]> {
  const listed =
    cacheFiles.length > 0 && paths.length > 0 ? await selectMatchingBounded(cacheFiles, paths) : [];
  return [...new Set([...paths.filter(isDependencyFile), ...listed])];
}
