import type { ExtraRepo } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import type { TaskRow } from '@codeforge/store';
import type { RepoOwner } from './repo-access.ts';

/** Describes how to access an extra repository. The main repository's credential is never used. */
export function extraRepoOwner(
  { id, teamId, sealedSecrets }: TaskRow,
  extra: ExtraRepo,
): RepoOwner {
  const { repo_url: repoUrl, provider_key: providerKey = null, name: extraName } = extra;
  return { id, teamId, sealedSecrets, repoUrl, providerKey, extraName };
}

/** Adds the extra repository's name to an error. The main repository's errors are unchanged. */
export function withRepoNameInErrors<T>(name: string | undefined, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    if (!name || !(error instanceof CodeForgeError)) throw error;
    const { code, message, retryAfterSeconds } = error;
    throw new CodeForgeError(code, `in the extra repository "${name}": ${message}`, {
      cause: error,
      retryAfterSeconds,
    });
  });
}
