import type { FakeUser } from './users.ts';

export interface IssueEvent {
  kind: 'labeled' | 'edited' | 'closed' | 'reopened';
  by: FakeUser;
  at: string;
  label?: string;
}

interface Subject {
  author: FakeUser;
  labels: string[];
}

/**
 * Records the changes made to an issue after it is opened. Each change is one second after the
 * last.
 */
export class IssueHistory {
  readonly createdAt = new Date().toISOString();
  readonly #issue: Subject;
  readonly #changes: IssueEvent[] = [];

  constructor(issue: Subject) {
    this.#issue = issue;
  }

  get updatedAt(): string {
    return this.#changes.at(-1)?.at ?? this.createdAt;
  }

  get isOpen(): boolean {
    return (
      this.#changes.findLast(({ kind }) => kind === 'closed' || kind === 'reopened')?.kind !==
      'closed'
    );
  }

  /**
   * A label with no recorded change counts as added by the author at creation, like a template's
   * label.
   */
  get events(): IssueEvent[] {
    const { author: by, labels } = this.#issue;
    const first = labels
      .filter((label) => !this.#changes.some((change) => change.label === label))
      .map((label): IssueEvent => ({ kind: 'labeled', by, at: this.createdAt, label }));
    return [...first, ...this.#changes];
  }

  add(kind: IssueEvent['kind'], by: FakeUser, label?: string): void {
    const at = new Date(Date.parse(this.updatedAt) + 1000).toISOString();
    this.#changes.push({ kind, by, at, label });
    if (label) this.#issue.labels = [...new Set([...this.#issue.labels, label])];
  }
}
