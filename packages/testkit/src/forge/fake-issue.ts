import type { FakeRepo } from './fake-repo.ts';
import { IssueHistory } from './issue-history.ts';
import type { Post } from './posts.ts';
import { MAINTAINER, type FakeUser } from './users.ts';

/** On GitHub, issues and pull requests never share a number. On GitLab, each counts from one. */
const NUMBER_OFFSET = { github: 1000, gitlab: 0 };

export interface IssueOptions {
  title: string;
  body: string;
  author?: FakeUser;
  labels?: string[];
}

export class FakeIssue {
  readonly repo: FakeRepo;
  readonly number: number;
  readonly title: string;
  readonly body: string;
  readonly author: FakeUser;
  readonly notes: Post[] = [];
  readonly history = new IssueHistory(this);
  labels: string[];
  /** A date such as `2026-03-01`. On GitHub it is the milestone's. */
  dueDate: string | undefined;
  #updatedAtMs = Date.now();

  constructor(repo: FakeRepo, { title, body, author = MAINTAINER, labels = [] }: IssueOptions) {
    this.repo = repo;
    this.number = NUMBER_OFFSET[repo.type] + repo.issues.push(this);
    this.title = title;
    this.body = body;
    this.author = author;
    this.labels = [...labels];
  }

  get url(): string {
    return `${this.repo.webUrl}/${this.repo.type === 'github' ? '' : '-/'}issues/${this.number}`;
  }

  comment(author: FakeUser, body: string): Post {
    const note = { id: this.repo.nextId(), author, body };
    this.notes.push(note);
    return note;
  }

  /** Returns a new `updated_at`, one second after the previous one. */
  touch(): string {
    this.#updatedAtMs += 1000;
    return new Date(this.#updatedAtMs).toISOString().replace(/\.\d+/, '');
  }
}
