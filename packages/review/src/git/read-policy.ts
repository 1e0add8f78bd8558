import { ifTooCostly, type Config } from '@codeforge/runtime';
import { readFilesAt, type Git } from '@codeforge/workspace';
import { BOTH_POLICY_FILES, POLICY_FILE, POLICY_FILES } from '../policy/policy-file.ts';
import { DEFAULT_POLICY, readPolicyBounded, type ReviewPolicy } from '../policy/review-policy.ts';

export interface EffectivePolicy {
  policy: ReviewPolicy;
  /** Notes about the policy file, for the review's summary. */
  notes: string[];
}

async function readPolicyAt(git: Git, commit: string): Promise<EffectivePolicy> {
  const [file, other] = await readFilesAt(git, commit, POLICY_FILES);
  if (!file) return { policy: DEFAULT_POLICY, notes: [] };
  const [name, bytes] = file;
  const { policy, problems } = await readPolicyBounded(bytes).catch(
    ifTooCostly(({ message }) => ({ policy: DEFAULT_POLICY, problems: [message] })),
  );
  const all = other ? [BOTH_POLICY_FILES, ...problems] : problems;
  return { policy, notes: all.map((problem) => `${name}, ${problem}`) };
}

/** Reads a repository's policy from its base commit, and applies the operator's limits to it. */
export async function readEffectivePolicy(
  git: Git,
  baseCommit: string,
  limits: Config['code_review'],
): Promise<EffectivePolicy> {
  const { policy, notes } = await readPolicyAt(git, baseCommit);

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
