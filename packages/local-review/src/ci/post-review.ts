import type { ReviewMemory } from '@codeforge/contract';
import { ForgeError, type Forge } from '@codeforge/forge';
import { ensureReview, locateFindings } from '@codeforge/review';
import { CodeForgeError } from '@codeforge/runtime';
import type { CiPull } from './find-ci-pull.ts';

export type Posted =
  { status: 'posted'; url: string; comments: number } | { status: 'skipped'; reason: string };

/**
 * A comment's marker comes from its finding's id. A CI job has no stored counter for ids, so the id
 * is made from the file and the quoted code, which survive rewording and moved lines.
 */
function withStableIds(memory: ReviewMemory): ReviewMemory {
  const located = locateFindings(memory.findings.map(({ finding }) => finding));
  const findings = memory.findings.map((known, index) => ({
    ...known,
    id: Number.parseInt(located[index]?.fingerprint.slice(0, 12) ?? '', 16),
  }));
  return { ...memory, findings };
}

/** Posts only what is missing from the pull request, so a job is safe to run again. */
export async function postReview(
  forge: Forge,
  { repo, number }: CiPull,
  memory: ReviewMemory | undefined,
): Promise<Posted> {
  if (!memory) return { status: 'skipped', reason: 'there are no changes' };
  try {
    const pull = await forge.getPullRequest(number);
    // A slow job must not overwrite the summary of a later commit.
    if (pull.headCommit !== memory.latest?.headCommit)
      return { status: 'skipped', reason: `the pull request has moved on to ${pull.headCommit}` };
    const posted = await ensureReview(
      forge,
      pull,
      `ci:${repo.path}:${number}`,
      withStableIds(memory),
    );
    return { status: 'posted', url: posted.url, comments: posted.commentsPosted };
  } catch (cause) {
    if (!(cause instanceof CodeForgeError)) throw cause;
    const isRefused = cause instanceof ForgeError && cause.code === 'provider_refused';
    const remedy = isRefused
      ? `${forge.traits.tokenVariable} needs ${forge.traits.reviewPermissions}`
      : 'run the job again';
    const message = `the review was not posted: ${cause.message}; ${remedy}`;
    throw new CodeForgeError(cause.code, message, { cause });
  }
}
