import type { Verification } from '@codeforge/contract';
import { readTreeId, type Git, type Revision } from '@codeforge/workspace';

/**
 * What inherited verifications say of files that this task does not verify itself. One holds only
 * for its own tree. It is not dropped for another, or any edit would turn a failure into "none".
 */
export async function carryVerification(
  git: Git,
  earlier: Verification[],
  { headCommit }: Revision,
): Promise<Verification | undefined> {
  const worst = earlier.find(({ passed }) => !passed) ?? earlier[0];
  if (!worst) return undefined;
  const tree = await readTreeId(git, headCommit);
  const same = [worst, ...earlier].find((verification) => verification.tree === tree);
  if (same) return { ...same, commit: headCommit };
  return { ...worst, passed: false, error: 'the files have changed since they were checked' };
}
