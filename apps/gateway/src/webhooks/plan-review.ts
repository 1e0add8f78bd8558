import { BranchName, parseRepoUrl, type TaskRequest } from '@codeforge/contract';
import { findRepo, type PullRequestEvent } from '@codeforge/forge';
import { nameSetting, sha256, type Config, type ForgeType } from '@codeforge/runtime';

export type ReviewPlan =
  | { status: 'skipped'; reason: string; isMisconfigured: boolean }
  | { status: 'planned'; request: TaskRequest; dedupeKey: string };

/** Decides what review, if any, a pull request's event calls for. */
export function planReview(
  { forges, code_review: review, cli }: Pick<Config, 'forges' | 'code_review' | 'cli'>,
  type: ForgeType,
  event: PullRequestEvent,
  teamKeyName: string | undefined,
): ReviewPlan {
  const skip = (reason: string, isMisconfigured = true): ReviewPlan => ({
    status: 'skipped',
    reason,
    isMisconfigured,
  });
  if (event.isDraft && !review.review_drafts) {
    return skip('it is a draft, and code_review.review_drafts is off', false);
  }
  const url = parseRepoUrl(event.repoUrl)?.url ?? '';
  const repo = findRepo(forges, url);
  if (repo?.host.type !== type) {
    return skip(`${url} is on no configured forge; set ${nameSetting(`forges.${type}.url`)}`);
  }
  const keyName = teamKeyName ?? repo.host.key_name ?? review.default_key_name;
  if (!keyName) return skip(`no key is chosen; set ${nameSetting('code_review.default_key_name')}`);

  const { number, headCommit, baseBranch } = event;
  return {
    status: 'planned',
    // By content and not by delivery id, so an edited title is a repeat just as a redelivery is.
    dedupeKey: sha256(JSON.stringify([repo.host.url, repo.path, number, headCommit, baseBranch])),
    request: {
      repo_url: url,
      provider_key: keyName,
      task_type: 'pr_review',
      prompt:
        type === 'github' ? `Review pull request #${number}` : `Review merge request !${number}`,
      config: {
        cli: review.default_cli ?? cli.default,
        source_branch: BranchName.safeParse(event.headBranch).data,
        target_branch: baseBranch,
        pr_number: number,
        head_sha: headCommit,
        output_mode: 'post_comments',
      },
    },
  };
}
