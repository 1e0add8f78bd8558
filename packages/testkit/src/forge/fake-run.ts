import type { FakeRepo } from './fake-repo.ts';
import { MAINTAINER, type FakeUser } from './users.ts';

export interface RunOptions {
  branch?: string;
  /** The log of each failed job, keyed by the job's name. */
  jobs: Record<string, string | Buffer>;
  actor?: FakeUser;
  isFork?: boolean;
}

export interface FakeJob {
  id: number;
  name: string;
  log: Buffer;
  hasFailed: boolean;
}

/**
 * A failed Actions run or GitLab pipeline. It has one passing job, followed by the given failed
 * jobs.
 */
export class FakeRun {
  readonly repo: FakeRepo;
  readonly id: number;
  readonly branch: string;
  readonly commit: string;
  readonly actor: FakeUser;
  readonly isFork: boolean;
  readonly jobs: FakeJob[];
  /** A test may set this to a past time. */
  ranAt = new Date();
  /** A test sets this to false to simulate a re-run that passed. */
  hasFailed = true;

  constructor(
    repo: FakeRepo,
    { branch = 'main', jobs, actor = MAINTAINER, isFork = false }: RunOptions,
  ) {
    this.repo = repo;
    this.id = repo.nextId();
    this.branch = branch;
    this.commit = repo.findCommit(`refs/heads/${branch}`) ?? repo.git('rev-parse', 'main');
    this.actor = actor;
    this.isFork = isFork;
    this.jobs = [
      { id: repo.nextId(), name: 'prepare', log: Buffer.from('ready'), hasFailed: false },
      ...Object.entries(jobs).map(([name, log]) => ({
        id: repo.nextId(),
        name,
        log: Buffer.from(log),
        hasFailed: true,
      })),
    ];
    repo.runs.push(this);
  }
}
