import express, { type Request, type Response, type Router } from 'express';
import type { FakeIssue } from '../fake-issue.ts';
import type { FakePull, FakeRepo } from '../fake-repo.ts';
import { Refusal, type ForgeState } from '../forge-state.ts';
import { findUser, type FakeUser } from '../users.ts';

/**
 * One request to the fake GitLab. Each getter fails as GitLab does when its resource is missing.
 */
export class GitLabCall {
  readonly state: ForgeState;
  readonly request: Request;
  readonly response: Response;
  readonly #user: FakeUser | undefined;

  constructor(state: ForgeState, request: Request, response: Response) {
    this.state = state;
    this.request = request;
    this.response = response;
    const token =
      request.get('private-token') ?? request.get('authorization')?.replace(/^Bearer /, '');
    this.#user = findUser(token);
    if (token !== undefined && !this.#user) throw new Refusal(401, { message: '401 Unauthorized' });
  }

  get user(): FakeUser {
    if (!this.#user) throw new Refusal(401, { message: '401 Unauthorized' });
    return this.#user;
  }

  /** Express decodes the id once, so a path that was encoded twice, or not at all, is not found. */
  get repo(): FakeRepo {
    const repo = this.state.repos.get(String(this.request.params.id));
    if (!repo?.isVisibleTo(this.#user))
      throw new Refusal(404, { message: '404 Project Not Found' });
    return repo;
  }

  get issue(): FakeIssue {
    const issue = this.repo.issues.find(({ number }) => number === Number(this.request.params.iid));
    if (!issue) throw new Refusal(404, { message: '404 Not found' });
    return issue;
  }

  get pull(): FakePull {
    const pull = this.repo.pulls[Number(this.request.params.iid) - 1];
    if (!pull) throw new Refusal(404, { message: '404 Not found' });
    return pull;
  }
}

/** Routes are keyed by method and path. */
export type GitLabRoutes = Record<
  `${'GET' | 'POST' | 'PUT'} /${string}`,
  (call: GitLabCall) => void
>;

export function gitLabRouter(state: ForgeState, routes: GitLabRoutes): Router {
  const router = express.Router().use(express.json({ limit: '25mb' }));
  for (const [route, handle] of Object.entries(routes)) {
    const [method, path] = route.split(' ');
    router.all(`/api/v4${path}`, (request, response, next) =>
      request.method === method ? handle(new GitLabCall(state, request, response)) : next(),
    );
  }
  return router;
}
