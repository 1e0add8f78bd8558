import { z } from 'zod';
import type { FakePull } from '../fake-repo.ts';
import { Refusal } from '../forge-state.ts';
import type { GitLabRoutes } from './gitlab-router.ts';

const Approval = z.strictObject({ sha: z.string().optional() });

function presentApprovals({ approvers }: FakePull): object {
  return {
    approved_by: [...approvers].map(({ id, login }) => ({ user: { id, username: login } })),
  };
}

export const approvalRoutes: GitLabRoutes = {
  'GET /projects/:id/merge_requests/:iid/approvals': ({ response, pull }) =>
    response.json(presentApprovals(pull)),

  'POST /projects/:id/merge_requests/:iid/approve': ({ request, response, pull, user }) => {
    const { sha = pull.headCommit } = Approval.parse(request.body ?? {});
    if (sha !== pull.headCommit)
      throw new Refusal(409, {
        message: `SHA does not match HEAD of source branch: ${pull.headCommit}`,
      });
    if (!user.canWrite || user === pull.details.author || pull.approvers.has(user))
      throw new Refusal(401, { message: '401 Unauthorized' });
    pull.approvers.add(user);
    response.status(201).json(presentApprovals(pull));
  },

  'POST /projects/:id/merge_requests/:iid/unapprove': ({ response, pull, user }) => {
    if (!pull.approvers.delete(user)) throw new Refusal(404, { message: '404 Not found' });
    response.status(201).json(presentApprovals(pull));
  },
};
