import type { AuditAction, Scope } from '@codeforge/contract';
import { bigint, index, pgTable, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { json, text } from './columns.ts';
import { owned, teams } from './teams.ts';

// These tables record who may use the API and what they did.

export const tokens = pgTable(
  'tokens',
  {
    id: uuid().primaryKey().defaultRandom(),
    ...owned,
    name: text().notNull(),
    scopes: json().$type<Scope[]>().notNull(),
    hash: text().notNull().unique(),
  },
  (table) => [uniqueIndex('tokens_by_name').on(table.teamId, table.name)],
);

export const auditLog = pgTable(
  'audit_log',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    /** This is null for an action that affects every team. */
    teamId: uuid('team_id').references(() => teams.id),
    actor: text().notNull(),
    action: text().$type<AuditAction>().notNull(),
    target: text().notNull(),
    details: json().$type<Record<string, unknown>>(),
    createdAt: owned.createdAt,
  },
  (table) => [
    index('audit_by_team').on(table.teamId, table.id),
    index('audit_by_action').on(table.action, table.id),
    index('audit_by_target').on(table.target, table.id),
  ],
);
