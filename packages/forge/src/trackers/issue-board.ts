import type { ForgeUser } from '../forge.ts';

export interface ForgeIssue {
  number: number;
  title: string;
  body: string | null;
  url: string;
  isOpen: boolean;
  /** The labels keep the forge's own spelling and case. */
  labels: string[];
  author: ForgeUser | undefined;
  dueDate: string | null;
  createdAt: string;
  updatedAt: string;
}

export interface ForgeComment {
  author: ForgeUser | undefined;
  body: string;
  createdAt: string;
}

export interface IssueHistory {
  /** Each time that a label was added, oldest first. */
  labelEvents: { label: string; by: ForgeUser | undefined; at: string }[];
  /** The times at which the issue was reopened or its text may have changed. */
  changes: string[];
}

/** The calls for reading issues, which differ between the forges. */
export interface IssueBoard {
  /** Lists the open issues, oldest first. */
  listOpen(label?: string): Promise<ForgeIssue[]>;
  find(number: number): Promise<ForgeIssue | undefined>;
  /** Lists what people have written under an issue for all to read, oldest first. */
  listComments(number: number): Promise<ForgeComment[]>;
  readHistory(issue: ForgeIssue): Promise<IssueHistory>;
}
