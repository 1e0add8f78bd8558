import type { KeyProvider, Profile } from '@codeforge/contract';
import { pgTable, primaryKey } from 'drizzle-orm/pg-core';
import { json, text } from './columns.ts';
import { owned } from './teams.ts';

// These tables hold the things that a team registers by name.

export const keys = pgTable(
  'keys',
  {
    ...owned,
    name: text().notNull(),
    provider: text().$type<KeyProvider>().notNull(),
    forge: text(),
    scope: text().notNull(),
    sealedToken: text('sealed_token').notNull(),
  },
  (table) => [primaryKey({ columns: [table.teamId, table.name] })],
);

export const mcpServers = pgTable(
  'mcp_servers',
  {
    ...owned,
    name: text().notNull(),
    /** The definition with its secrets masked. `sealed` holds the full definition, encrypted. */
    definition: json().notNull(),
    sealed: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.teamId, table.name] })],
);

export const tools = pgTable(
  'tools',
  { ...owned, name: text().notNull(), definition: json().notNull() },
  (table) => [primaryKey({ columns: [table.teamId, table.name] })],
);

export const profiles = pgTable(
  'profiles',
  {
    ...owned,
    name: text().notNull(),
    /** The definition with its secrets masked. `sealed` holds the full definition, encrypted. */
    definition: json().$type<Omit<Profile, 'builtin' | 'created_at'>>().notNull(),
    sealed: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.teamId, table.name] })],
);
