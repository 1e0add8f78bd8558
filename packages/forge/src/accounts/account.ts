import type { Repository } from '@codeforge/contract';

/** Whose a token is, as far as its provider tells. */
export interface Identity {
  username?: string;
  email?: string;
  scopes?: string;
}

export type TokenVerdict = ({ valid: true } & Identity) | { valid: false; error: string };

/** What a token can ask of a forge without naming a repository. */
export interface Account {
  verify(): Promise<TokenVerdict>;
  /** Pages count from 1. */
  listRepositories(page: number, perPage: number): Promise<Repository[]>;
}
