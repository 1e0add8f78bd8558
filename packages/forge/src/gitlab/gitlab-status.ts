import { CodeForgeError, truncate } from '@codeforge/runtime';
import { Commits } from '@gitbeaker/rest';
import { ForgeError } from '../forge-error.ts';
import type { CommonForge } from '../forge.ts';
import { pullRequestRef } from '../locate-repo.ts';
import { STATUS_CONTEXT } from '../status-context.ts';
import type { GitLabOptions } from './gitlab-options.ts';

const MAX_STATUS_CHARACTERS = 255;
const STATES = {
  pending: 'pending',
  success: 'success',
  failure: 'failed',
  error: 'failed',
} as const;

export function gitLabStatusSetter(options: GitLabOptions, path: string): CommonForge['setStatus'] {
  return async (pull, commit, { state, description }) => {
    try {
      await new Commits(options).editStatus(path, commit, STATES[state], {
        name: STATUS_CONTEXT,
        // A status joins a pipeline of this ref, and a fork's branch may be called `main` too.
        ref: pull.isFork ? pullRequestRef('gitlab', pull.number) : pull.headBranch,
        description: truncate(description, MAX_STATUS_CHARACTERS, '…'),
      });
    } catch (error) {
      if (!(error instanceof ForgeError)) throw error;
      // It is in that state already. Only the words tell this 400 from the others.
      if (error.status === 400 && /cannot transition/i.test(error.message)) return;
      // Another update of this commit's statuses is under way.
      throw error.status === 409
        ? new CodeForgeError('provider_unavailable', error.message)
        : error;
    }
  };
}
