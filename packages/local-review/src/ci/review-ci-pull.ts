import { cloneUrl, connectForge, gitUsername, type Forge } from '@codeforge/forge';
import { fetchPullRequest } from '@codeforge/review/git';
import { CodeForgeError } from '@codeforge/runtime';
import { ensureAuthoritiesFile, openMirror } from '@codeforge/workspace';
import type { LocalReview, ReviewOptions } from '../local-review.ts';
import { reviewPreparedChange, type PreparedChange } from '../review-prepared-change.ts';
import { withSession, type Session } from '../session.ts';
import type { CiPull } from './find-ci-pull.ts';
import { postReview, type Posted } from './post-review.ts';

export interface PullReview {
  review: LocalReview;
  post(): Promise<Posted>;
}

/**
 * Fetches the pull request from the forge, because a job's own checkout is often shallow, stale or
 * a merge commit.
 */
async function fetchChange(
  { config, searchPath, outbound, signal }: Session,
  forge: Forge,
  { repo, number, headCommit, token }: CiPull,
  base: string | undefined,
): Promise<PreparedChange> {
  const { authorities } = outbound;
  const url = cloneUrl(repo);
  const remote = {
    url,
    login: token ? { username: gitUsername(repo), token } : undefined,
    proxy: outbound.proxyFor(new URL(url).hostname),
    caFile: authorities && (await ensureAuthoritiesFile(config.data_dir, authorities)),
  };
  const mirror = await openMirror({
    dataDir: config.data_dir,
    teamId: '',
    remote,
    searchPath,
    signal,
  });
  const target_branch = base?.replace(/^origin\//, '');
  const wanted = { pr_number: number, head_sha: headCommit, target_branch };
  const { revision, baseTip, pull } = await fetchPullRequest(mirror, forge, wanted, signal).catch(
    (cause: unknown) => {
      if (!(cause instanceof CodeForgeError)) throw cause;
      const message = `cannot fetch the pull request with ${forge.traits.tokenVariable}${token ? '' : ' unset'}: ${cause.message}`;
      throw new CodeForgeError(cause.code, message, { cause });
    },
  );
  return {
    dir: mirror.dir,
    git: mirror.git,
    revision,
    policyCommit: baseTip,
    description: pull ? `${pull.title}\n\n${pull.description}` : '',
    shallowCommits: [],
    commits: { base_commit: revision.baseCommit, head_commit: revision.headCommit },
    notes: [],
    isTrusted: async () => pull?.author !== undefined && forge.canWrite(pull.author),
  };
}

/**
 * Reviews the pull request of a CI job. Posting is a separate step, so a failure to post does not
 * lose the review.
 */
export function reviewCiPull(
  pull: CiPull,
  options: ReviewOptions & { base?: string },
): Promise<PullReview> {
  return withSession(options, [pull.token], async (session) => {
    const { outbound, signal } = session;
    const forge = connectForge(pull.repo, { token: pull.token, fetch: outbound.fetch, signal });
    session.report({ type: 'stage', message: `Fetching ${pull.repo.path} #${pull.number}` });
    const change = await fetchChange(session, forge, pull, options.base);
    const { review, memory } = await reviewPreparedChange(session, change);
    return { review, post: () => postReview(forge, pull, memory) };
  });
}
