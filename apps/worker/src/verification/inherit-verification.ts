import type { Verification } from '@codeforge/contract';
import { readTreeId, type ExtraSnapshot, type Git, type Snapshot } from '@codeforge/workspace';
import { hasDiff } from '../run/run-source.ts';

export function listChangedExtras({ extras = [] }: Snapshot): ExtraSnapshot[] {
  return extras.filter(hasDiff);
}

function hasSameExtras({ extra_repos: checked = [] }: Verification, files: Snapshot): boolean {
  const changed = listChangedExtras(files);
  return (
    checked.length === changed.length &&
    changed.every(({ name, headCommit }) =>
      checked.some((one) => one.name === name && one.commit === headCommit),
    )
  );
}

/** Returns true if a verification checked exactly these commits, whether or not it passed. */
export function coversSnapshot(verification: Verification, files: Snapshot): boolean {
  return verification.commit === files.headCommit && hasSameExtras(verification, files);
}

/**
 * Applies earlier verifications to files that this run does not verify itself. A verification holds
 * only for the tree that it checked. For any other tree it becomes a failure and is not dropped,
 * because any edit would otherwise turn a failed verification into none.
 */
export async function inheritVerification(
  git: Git,
  earlier: Verification[],
  files: Snapshot,
): Promise<Verification | undefined> {
  const { headCommit } = files;
  const worst = earlier.find(({ passed }) => !passed) ?? earlier[0];
  if (!worst) return undefined;
  const tree = await readTreeId(git, headCommit);
  const same = [worst, ...earlier].find(
    (verification) => verification.tree === tree && hasSameExtras(verification, files),
  );
  if (same) return { ...same, commit: headCommit };
  return { ...worst, passed: false, error: 'the files have changed since they were checked' };
}
