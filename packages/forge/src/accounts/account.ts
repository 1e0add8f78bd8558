import type { Repository } from '@codeforge/contract';

/** The owner of a token, as far as the provider reveals it. */
export interface Identity {
  username?: string;
  email?: string;
  scopes?: string;
}

export type TokenVerdict = ({ valid: true } & Identity) | { valid: false; error: string };

/** The calls to a forge that need a token but no repository. */
export interface Account {
  verify(): Promise<TokenVerdict>;
  /** Page numbers start at 1. */
  listRepositories(page: number, perPage: number): Promise<Repository[]>;
}
