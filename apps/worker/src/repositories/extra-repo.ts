import type { ExtraRepo } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import type { TaskRow } from '@codeforge/store';
import type { RepoOwner } from './repo-access.ts';

/** The way into an extra repository. The credential of the task's own is no part of it. */
export function extraRepoOwner(
  { id, teamId, sealedSecrets }: TaskRow,
  extra: ExtraRepo,
): RepoOwner {
  const { repo_url: repoUrl, provider_key: providerKey = null, name: extraName } = extra;
  return { id, teamId, sealedSecrets, repoUrl, providerKey, extraName };
}

/** Has a failure say which extra repository it concerns, if it concerns one. */
export function inRepo<T>(name: string | undefined, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    if (!name || !(error instanceof CodeForgeError)) throw error;
    const { code, message, retryAfterSeconds } = error;
    throw new CodeForgeError(code, `in the extra repository "${name}": ${message}`, {
      cause: error,
      retryAfterSeconds,
    });
  });
}
