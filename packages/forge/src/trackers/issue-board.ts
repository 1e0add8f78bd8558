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
  createdAt: string;
  updatedAt: string;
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
  readHistory(issue: ForgeIssue): Promise<IssueHistory>;
}
