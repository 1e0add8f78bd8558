import { randomBytes } from 'node:crypto';
import type { Scope } from '@codeforge/contract';
import { sha256 } from '@codeforge/runtime';
import { and, eq, sql } from 'drizzle-orm';
import { batchedLookup } from './batch.ts';
import type { Database } from './database.ts';
import { teams, tokens } from './schema.ts';
import type { Transaction } from './store.ts';

/** The prefix lets secret scanners recognize a token, and saves a query for any text without it. */
const PREFIX = 'cft_';
/** A token this long cannot be guessed, so a fast hash without a salt is enough. */
const TOKEN_BYTES = 32;

export interface TokenInfo {
  name: string;
  scopes: Scope[];
  createdAt: Date;
}

export interface TeamToken extends TokenInfo {
  id: string;
  teamId: string;
  teamName: string;
}

const info = { name: tokens.name, scopes: tokens.scopes, createdAt: tokens.createdAt };

/** A signal on this topic tells a stream that its token may have been revoked. */
export function revocationTopic(tokenId: string): string {
  return `token:${tokenId}`;
}

/**
 * Creates a token and stores only its hash. Returns undefined if the team already has a token with
 * that name.
 */
export async function issueToken(
  db: Database,
  teamId: string,
  { name, scopes }: Pick<TokenInfo, 'name' | 'scopes'>,
): Promise<(TokenInfo & { token: string }) | undefined> {
  const token = PREFIX + randomBytes(TOKEN_BYTES).toString('base64url');
  const [row] = await db
    .insert(tokens)
    .values({ teamId, name, scopes, hash: sha256(token) })
    .onConflictDoNothing()
    .returning(info);
  return row && { ...row, token };
}

const findByHash = batchedLookup(
  (db, hashes) =>
    db
      .select({ ...info, id: tokens.id, hash: tokens.hash, teamId: teams.id, teamName: teams.name })
      .from(tokens)
      .innerJoin(teams, eq(teams.id, tokens.teamId))
      .where(sql`hash = any(${hashes})`),
  ({ hash }) => hash,
);

export async function findToken(db: Database, token: string): Promise<TeamToken | undefined> {
  return token.startsWith(PREFIX) ? findByHash(db, sha256(token)) : undefined;
}

const findById = batchedLookup(
  (db, ids) =>
    db
      .select({ id: tokens.id })
      .from(tokens)
      .where(sql`id = any(${ids})`),
  ({ id }) => id,
);

export async function isTokenLive(db: Database, id: string): Promise<boolean> {
  return (await findById(db, id)) !== undefined;
}

export function listTokens(db: Database, teamId: string): Promise<TokenInfo[]> {
  return db.select(info).from(tokens).where(eq(tokens.teamId, teamId)).orderBy(tokens.name);
}

export async function revokeToken(tx: Transaction, teamId: string, name: string): Promise<boolean> {
  const [row] = await tx.db
    .delete(tokens)
    .where(and(eq(tokens.teamId, teamId), eq(tokens.name, name)))
    .returning({ id: tokens.id });
  if (row) tx.signal(revocationTopic(row.id));
  return row !== undefined;
}
