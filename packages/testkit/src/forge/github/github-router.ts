import express, { type Request, type Response, type Router } from 'express';
import type { FakeIssue } from '../fake-issue.ts';
import type { FakePull, FakeRepo } from '../fake-repo.ts';
import { Refusal, type ForgeState } from '../forge-state.ts';
import type { FakeUser } from '../users.ts';
import type { FakeApp } from './fake-app.ts';
import { createRequestChecker } from './published-schemas.ts';

/**
 * One request to the fake GitHub. Each getter fails as GitHub does when its resource is missing.
 */
export class GitHubCall {
  readonly state: ForgeState;
  readonly request: Request;
  readonly response: Response;
  readonly #user: FakeUser | undefined;
  readonly #jwt: string | undefined;

  constructor(state: ForgeState, request: Request, response: Response) {
    this.state = state;
    this.request = request;
    this.response = response;
    const token = request.get('authorization')?.replace(/^(token|bearer) /i, '');
    this.#user = state.app.findUser(token);
    this.#jwt = /^bearer (eyJ.+)/i.exec(request.get('authorization') ?? '')?.[1];
    if (token && !this.#user && !this.#jwt) throw new Refusal(401, { message: 'Bad credentials' });
  }

  get app(): FakeApp {
    this.state.app.checkJwt(this.#jwt ?? '');
    return this.state.app;
  }

  get user(): FakeUser {
    if (!this.#user) throw new Refusal(401, { message: 'Requires authentication' });
    return this.#user;
  }

  get repo(): FakeRepo {
    const { owner, repo: name } = this.request.params;
    const repo = this.state.repos.get(`${String(owner)}/${String(name)}`);
    if (!repo?.isVisibleTo(this.#user)) throw new Refusal(404, { message: 'Not Found' });
    return repo;
  }

  get issue(): FakeIssue | FakePull {
    const requested = Number(this.request.params.issue_number);
    return this.repo.issues.find(({ number }) => number === requested) ?? this.pull;
  }

  get pull(): FakePull {
    const { pull_number, issue_number } = this.request.params;
    const pull = this.repo.pulls[Number(pull_number ?? issue_number) - 1];
    if (!pull) throw new Refusal(404, { message: 'Not Found' });
    return pull;
  }
}

/** Routes are keyed by method and path, written as in GitHub's OpenAPI description. */
export type GitHubRoutes = Record<
  `${'GET' | 'POST' | 'PATCH' | 'PUT' | 'DELETE'} /${string}`,
  (call: GitHubCall) => void
>;

export function gitHubRouter(state: ForgeState, routes: GitHubRoutes): Router {
  const check = createRequestChecker();
  const router = express.Router().use(express.json({ limit: '25mb' }));
  for (const [route, handle] of Object.entries(routes)) {
    const [method, template = ''] = route.split(' ');
    router.all(`/api/v3${template.replaceAll(/\{(\w+)\}/g, ':$1')}`, (request, response, next) => {
      if (request.method !== method) return next();
      const call = new GitHubCall(state, request, response);
      const problem = check(template, request);
      if (!problem) return handle(call);
      state.violations.push(`${route}: ${problem}`);
      throw new Refusal(422, { message: `Invalid request.\n\n${problem}` });
    });
  }
  return router;
}
