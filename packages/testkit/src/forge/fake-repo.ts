import { join } from 'node:path';
import type { ForgeType } from '@codeforge/runtime';
import { TestRepo, type Files } from '../test-repo.ts';
import { changedFiles, type ChangedFile } from './changed-files.ts';
import { FakeIssue, type IssueOptions } from './fake-issue.ts';
import { FakeRun, type FakeJob, type RunOptions } from './fake-run.ts';
import { lfsOid, lfsPointer } from './lfs-pointer.ts';
import type { LinePost, Post, StatusPost, SummaryPost } from './posts.ts';
import { APP_BOT, BOT, MAINTAINER, STRANGER, type FakeUser } from './users.ts';

export interface DiffVersion {
  base: string;
  start: string;
  head: string;
}

export interface PullOptions {
  title?: string;
  description?: string;
  author?: FakeUser;
  headBranch?: string;
  baseBranch?: string;
  /** A fork's branch is not in this repository. Only the pull request's ref is. */
  isFork?: boolean;
  isDraft?: boolean;
}

export class FakePull {
  readonly repo: FakeRepo;
  readonly number: number;
  readonly details: Required<PullOptions>;
  state: 'open' | 'closed' | 'merged' = 'open';
  /** The versions are ordered oldest first. */
  readonly versions: DiffVersion[] = [];
  readonly comments: LinePost[] = [];
  readonly summaries: SummaryPost[] = [];
  /** The plain comments. On GitLab this is the same array as `summaries`. */
  readonly notes: Post[];
  /** Only GitLab has these. Approvals survive a push, as they do by default on GitLab. */
  readonly approvers = new Set<FakeUser>();
  /** Only GitLab has this. It is the project's own CI pipeline, which a test may start. */
  pipeline: { id: number; sha: string; ref: string } | undefined;
  labels: string[] = [];
  /** Lists show this time. A test sets it to the past to make the pull request look idle. */
  lastActivity = new Date();
  /** The base branch before `retarget` was called. */
  formerBaseBranch: string | undefined;
  #updatedAtSeconds = 0;

  constructor(repo: FakeRepo, options: PullOptions) {
    this.repo = repo;
    this.notes = repo.type === 'gitlab' ? this.summaries : [];
    this.number = repo.pulls.push(this);
    this.details = {
      title: 'A change',
      description: '',
      author: options.isFork ? STRANGER : MAINTAINER,
      headBranch: `change-${this.number}`,
      baseBranch: 'main',
      isFork: false,
      isDraft: false,
      ...options,
    };
  }

  get url(): string {
    return `${this.repo.webUrl}/${this.repo.type === 'github' ? 'pull' : '-/merge_requests'}/${this.number}`;
  }

  get ref(): string {
    return `refs/${this.repo.type === 'github' ? 'pull' : 'merge-requests'}/${this.number}/head`;
  }

  get headCommit(): string {
    return this.versions.at(-1)?.head ?? '';
  }

  /** The head commit before the last push. */
  get previousCommit(): string | undefined {
    return this.versions.findLast(({ head }) => head !== this.headCommit)?.head;
  }

  /** A review that only comments does not change an earlier review's decision. */
  get #ourDecision(): string | undefined {
    return this.summaries.findLast(
      ({ author, state }) => [BOT.id, APP_BOT.id].includes(author.id) && state !== 'COMMENTED',
    )?.state;
  }

  get isBlocked(): boolean {
    return this.#ourDecision === 'CHANGES_REQUESTED';
  }

  get isApproved(): boolean {
    return this.#ourDecision === 'APPROVED' || this.approvers.has(BOT);
  }

  /** Lists the states of a commit's statuses, oldest first. */
  statusesOf(commit: string): string[] {
    return this.repo.statuses
      .filter((status) => status.commit === commit)
      .map(({ state }) => state);
  }

  comment(author: FakeUser, body: string): Post {
    const note = { id: this.repo.nextId(), author, body };
    this.notes.push(note);
    return note;
  }

  /**
   * Returns a new `updated_at`, at least a second later, because forges count whole seconds and
   * tests run faster than that.
   */
  touch(): Date {
    this.#updatedAtSeconds = Math.max(this.#updatedAtSeconds + 1, Math.floor(Date.now() / 1000));
    return new Date(this.#updatedAtSeconds * 1000);
  }

  retarget(branch: string): void {
    this.formerBaseBranch = this.details.baseBranch;
    this.details.baseBranch = branch;
    this.#addVersion(this.headCommit);
  }

  /** Adds a commit. If `from` is given, this force-pushes one commit on top of it. */
  push(files: Files, from = this.headCommit || `refs/heads/${this.details.baseBranch}`): string {
    const head = this.repo.commit(
      this.details.isFork ? this.ref : this.details.headBranch,
      files,
      from,
    );
    this.moveTo(head);
    return head;
  }

  moveTo(head: string): void {
    if (head !== this.headCommit) this.#addVersion(head);
  }

  #addVersion(head: string): void {
    const start = this.repo.git('rev-parse', `refs/heads/${this.details.baseBranch}`);
    this.repo.git('update-ref', this.ref, head);
    this.versions.push({ start, head, base: this.repo.git('merge-base', start, head) });
  }

  /** Returns false for a commit that a force-push has replaced. */
  holds(commit: string): boolean {
    const base = this.versions.at(-1)?.base;
    return this.repo.git('rev-list', `${base}..${this.headCommit}`).split('\n').includes(commit);
  }

  filesAt(commit = this.headCommit): ChangedFile[] {
    const base = this.repo.git('merge-base', `refs/heads/${this.details.baseBranch}`, commit);
    return changedFiles(this.repo, base, commit);
  }
}

export interface RepoHost {
  type: ForgeType;
  url: string;
  rootDir: string;
  nextId: () => number;
}

export class FakeRepo extends TestRepo {
  readonly type: ForgeType;
  readonly path: string;
  readonly webUrl: string;
  readonly pulls: FakePull[] = [];
  readonly issues: FakeIssue[] = [];
  readonly runs: FakeRun[] = [];
  readonly statuses: StatusPost[] = [];
  readonly protectedBranches = new Set<string>();
  /** The objects of the repository's LFS server, by oid. */
  readonly lfsObjects = new Map<string, Buffer>();
  /** If this is set, the LFS server sends clients there for each object, as forges do to their storage. */
  lfsStorageUrl: string | undefined;
  readonly nextId: () => number;
  isPrivate = true;

  constructor(home: RepoHost, path: string) {
    super(join(home.rootDir, `${path}.git`));
    this.type = home.type;
    this.nextId = home.nextId;
    this.path = path;
    this.webUrl = `${home.url}/${path}`;
    this.git('config', 'http.receivepack', 'true');
    this.git(
      'config',
      'receive.hideRefs',
      this.type === 'github' ? 'refs/pull' : 'refs/merge-requests',
    );
  }

  get cloneUrl(): string {
    return `${this.webUrl}.git`;
  }

  isVisibleTo(user: FakeUser | undefined): boolean {
    return (
      !this.isPrivate || (user?.canWrite === true && (user.repoPaths?.includes(this.path) ?? true))
    );
  }

  /** Returns a branch in the shape that both forges' APIs use. */
  findBranch(name: string): { name: string; protected: boolean } | undefined {
    if (!this.findCommit(`refs/heads/${name}`)) return undefined;
    return { name, protected: this.protectedBranches.has(name) };
  }

  /** Stores an LFS object, and returns the pointer to commit. */
  addLfsObject(content: string | Buffer): string {
    this.lfsObjects.set(lfsOid(content), Buffer.from(content));
    return lfsPointer(content);
  }

  openPull(files: Files, options: PullOptions = {}): FakePull {
    const pull = new FakePull(this, options);
    pull.push(files);
    return pull;
  }

  openIssue(options: IssueOptions): FakeIssue {
    return new FakeIssue(this, options);
  }

  failCi(options: RunOptions): FakeRun {
    return new FakeRun(this, options);
  }

  findJob(id: number): FakeJob | undefined {
    return this.runs.flatMap(({ jobs }) => jobs).find((job) => job.id === id);
  }

  /**
   * Lists open pull requests, newest first, or least recently active first if `isIdleFirst` is
   * true.
   */
  listOpenPulls(baseBranch: string | undefined, isIdleFirst: boolean): FakePull[] {
    return this.pulls
      .filter(({ state }) => state === 'open')
      .filter(({ details }) => !baseBranch || details.baseBranch === baseBranch)
      .toSorted((a, b) =>
        isIdleFirst ? a.lastActivity.getTime() - b.lastActivity.getTime() : b.number - a.number,
      );
  }

  /** Finds the open pull request from a branch of this repository. */
  findOpenPull(branch: string): FakePull | undefined {
    return this.pulls.find(
      ({ state, details }) => state === 'open' && !details.isFork && details.headBranch === branch,
    );
  }

  /** Moves each open pull request to its branch's head, as a forge does after a push. */
  notePush(): void {
    for (const pull of this.pulls.filter(
      ({ state, details }) => state === 'open' && !details.isFork,
    )) {
      pull.moveTo(this.findCommit(`refs/heads/${pull.details.headBranch}`) ?? pull.headCommit);
    }
  }
}
