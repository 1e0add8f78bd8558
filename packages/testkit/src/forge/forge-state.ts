import type { FakeRepo, RepoHost } from './fake-repo.ts';
import type { FakeApp } from './github/fake-app.ts';

/** Makes matching requests fail. If `isStored` is true, the write still takes effect. */
export interface Fault {
  /** The pattern is tested against `METHOD /path`. */
  match: RegExp;
  status: number;
  times?: number;
  headers?: Record<string, string>;
  isStored?: boolean;
  onHit?(): void;
}

/** Matching requests take effect at once, but their responses wait for `until`. */
export interface Hold {
  match: RegExp;
  until(): Promise<unknown>;
}

export interface ForgeState extends RepoHost {
  repos: Map<string, FakeRepo>;
  app: FakeApp;
  /** Each request is recorded as `METHOD /path`. */
  requests: string[];
  /** When each request to the API, as opposed to git, arrived and was answered, by `performance.now`. */
  apiTimes: { startMs: number; endMs: number }[];
  faults: Fault[];
  holds: Hold[];
  /**
   * Records mistakes that a real forge would silently accept, such as running a quick action or
   * misspelling a field.
   */
  violations: string[];
  /** Line comments on these files are rejected, for no reason that a client could predict. */
  refusedPaths: Set<string>;
  /** GitLab computes a diff some time after a push. While this is true, it shows no diff. */
  isDiffLagging: boolean;
  /** Each of the next GraphQL calls gets a 200 with an error of the next type in this list. */
  graphQlFaults: string[];
}

/** A fake's handler throws this to send the error response that the real forge would. */
export class Refusal extends Error {
  readonly status: number;
  readonly body: object;

  constructor(status: number, body: object) {
    super(JSON.stringify(body));
    this.status = status;
    this.body = body;
  }
}
