import type { Config } from '@codeforge/runtime';
import { readFilesAt, type Git } from '@codeforge/workspace';
import { POLICY_FILE, readPolicy, type ReviewPolicy } from '../policy/review-policy.ts';

export interface EffectivePolicy {
  policy: ReviewPolicy;
  /** Notes about the policy file, for the review's summary. */
  notes: string[];
}

/** Reads a repository's policy from its base commit, and applies the operator's limits to it. */
export async function readEffectivePolicy(
  git: Git,
  baseCommit: string,
  limits: Config['code_review'],
): Promise<EffectivePolicy> {
  const { policy, problems } = readPolicy(
    (await readFilesAt(git, baseCommit, [POLICY_FILE])).get(POLICY_FILE),
  );
  const notes = problems.map((problem) => `${POLICY_FILE}, ${problem}`);

  function allow(model: string | undefined): string | undefined {
    if (!model || limits.allowed_models.length === 0 || limits.allowed_models.includes(model))
      return model;
    notes.push(`${POLICY_FILE} asks for the model ${model}, which this server does not allow.`);
    return undefined;
  }

  const { secondOpinion } = policy;
  return {
    policy: {
      ...policy,
      mayApprove: policy.mayApprove && limits.approve,
      model: allow(policy.model),
      secondOpinion: secondOpinion && { ...secondOpinion, model: allow(secondOpinion.model) },
    },
    notes,
  };
}
