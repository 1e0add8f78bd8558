/** The files of a repository, by their paths under its root. */
export interface Project {
  has(path: string): boolean;
  isExecutable(path: string): boolean;
  /** Returns the empty text for a file that does not exist. */
  read(path: string): string;
}

/** What one package manager needs. */
export interface Proposal {
  /** The package manager's name, for people. */
  name: string;
  setup: string[];
  onCheckout?: string[];
  /** It is undefined if the files do not show how the tests are run. */
  test?: string;
  /** What the user should know before relying on the proposal. */
  notes?: string[];
}
