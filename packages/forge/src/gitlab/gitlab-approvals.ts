import { MergeRequestApprovals } from '@gitbeaker/rest';
import { z } from 'zod';
import { unlessRefused } from '../forge-error.ts';
import type { GitLabOptions } from './gitlab-options.ts';

const Approvals = z.object({
  approved_by: z.array(z.object({ user: z.object({ username: z.string() }) })).default([]),
});

export interface GitLabApprovals {
  isApprovedBy(iid: number, login: string): Promise<boolean>;
  /**
   * Returns false if we may not approve, have approved already, or `commit` is no longer the head.
   */
  approve(iid: number, commit: string): Promise<boolean>;
  /** Removing our approval is safe to repeat. */
  unapprove(iid: number): Promise<void>;
}

export function gitLabApprovals(options: GitLabOptions, path: string): GitLabApprovals {
  const approvals = new MergeRequestApprovals(options);

  return {
    async isApprovedBy(iid, login) {
      const answer = await approvals.showConfiguration(path, { mergerequestIId: iid });
      return Approvals.parse(answer).approved_by.some(({ user }) => user.username === login);
    },
    async approve(iid, sha) {
      // On this endpoint a 401 means that the approval is refused, not that the token is bad.
      const answer = await unlessRefused([401, 403, 409], approvals.approve(path, iid, { sha }));
      return answer !== undefined;
    },
    async unapprove(iid) {
      await unlessRefused([404], approvals.unapprove(path, iid));
    },
  };
}
