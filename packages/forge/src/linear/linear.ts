import type { TrackerIssue } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { z } from 'zod';
import type { TokenVerdict } from '../accounts/account.ts';
import { verifyToken } from '../accounts/verify-token.ts';
import type { ProviderAccess } from '../forge-error.ts';
import {
  MAX_COMMENTS,
  includesIgnoringCase,
  type Tracker,
  type TrackerStates,
} from '../trackers/tracker.ts';
import { queryLinear } from './query-linear.ts';
import { PAGE_SIZE, UserName, readIssues } from './read-issues.ts';

const VIEWER = 'query { viewer { displayName email } }';

/** Linear keeps one attachment for each issue and URL, so this mutation is safe to repeat. */
const ATTACH = `mutation ($id: String!, $url: String!) {
  result: attachmentCreate(input: { issueId: $id, url: $url, title: "Pull request" }) { success }
}`;

const FIND_STATE = `query ($id: String!, $name: String!) {
  issue(id: $id) {
    state { name }
    team { states(first: 1, filter: { name: { eqIgnoreCase: $name } }) { nodes { id } } }
  }
}`;

const LIST_COMMENTS = `query ($id: String!) {
  issue(id: $id) { comments(first: ${MAX_COMMENTS}) { nodes { body createdAt user { displayName } } } }
}`;

const MOVE = `mutation ($id: String!, $stateId: String!) {
  result: issueUpdate(id: $id, input: { stateId: $stateId }) { success }
}`;

const Viewer = z.object({ viewer: z.object({ displayName: z.string(), email: z.string() }) });
const Comment = z.object({ body: z.string(), createdAt: z.string(), user: UserName });
const Comments = z.object({ issue: z.object({ comments: z.object({ nodes: z.array(Comment) }) }) });
const Written = z.object({ result: z.object({ success: z.boolean() }) });
const States = z.object({
  issue: z.object({
    state: z.object({ name: z.string() }),
    team: z.object({ states: z.object({ nodes: z.array(z.object({ id: z.string() })) }) }),
  }),
});

export function verifyLinearKey(access: ProviderAccess): Promise<TokenVerdict> {
  return verifyToken(async () => {
    const { viewer } = await queryLinear(access, Viewer, VIEWER);
    return { username: viewer.displayName, email: viewer.email };
  });
}

export function connectLinearTracker(
  access: ProviderAccess,
  projectSlug: string,
  { active_states: active }: TrackerStates,
): Tracker {
  async function write(
    { id, identifier }: TrackerIssue,
    mutation: string,
    values: object,
  ): Promise<void> {
    const { result } = await queryLinear(access, Written, mutation, { id, ...values });
    if (!result.success)
      throw new CodeForgeError('provider_refused', `Linear did not change ${identifier}`);
  }

  return {
    async listActive() {
      // An empty `or` would match every issue.
      if (active.length === 0) return [];
      const state = { or: active.map((name) => ({ name: { eqIgnoreCase: name } })) };
      return readIssues(access, projectSlug, { state });
    },

    async findIssues(asked) {
      // An id may not be Linear's, if the issue was claimed while the workflow file named another
      // tracker.
      const ids = asked.filter((id) => z.guid().safeParse(id).success);
      const found: TrackerIssue[] = [];
      for (let at = 0; at < ids.length; at += PAGE_SIZE) {
        const id = { in: ids.slice(at, at + PAGE_SIZE) };
        found.push(...(await readIssues(access, projectSlug, { id })));
      }
      return found;
    },

    // Every issue is trusted, because only the workspace's members can put an issue in a project
    // and a state.
    findDistrustReason: () => Promise.resolve(undefined),

    // A comment without a user came in through an integration, so anybody may have written it.
    async listComments({ id }, { isWritersOnly }) {
      const { issue } = await queryLinear(access, Comments, LIST_COMMENTS, { id });
      return issue.comments.nodes
        .filter(({ user }) => user !== null || !isWritersOnly)
        .map(({ user, body, createdAt }) => ({ author: user, body, created_at: createdAt }))
        .toSorted((a, b) => Date.parse(a.created_at) - Date.parse(b.created_at));
    },

    ensureLink: (issue, url) => write(issue, ATTACH, { url }),

    async ensureMoved(issue, name) {
      const { issue: present } = await queryLinear(access, States, FIND_STATE, {
        id: issue.id,
        name,
      });
      if (!includesIgnoringCase(active, present.state.name)) return;
      const [state] = present.team.states.nodes;
      if (state) return write(issue, MOVE, { stateId: state.id });
      const message = `the team of ${issue.identifier} has no state "${name}"; check tracker.handoff_state`;
      throw new CodeForgeError('provider_refused', message);
    },
  };
}
