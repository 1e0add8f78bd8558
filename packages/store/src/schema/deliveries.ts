import type { DeliveryStatus } from '@codeforge/contract';
import type { ForgeType } from '@codeforge/runtime';
import { bigint, index, pgTable, uuid } from 'drizzle-orm/pg-core';
import { text } from './columns.ts';
import { owned } from './teams.ts';

/** Records the outcome of each verified webhook delivery. Payloads are not stored. */
export const webhookDeliveries = pgTable(
  'webhook_deliveries',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    ...owned,
    forge: text().$type<ForgeType>().notNull(),
    event: text().notNull(),
    deliveryId: text('delivery_id'),
    repoUrl: text('repo_url'),
    prNumber: bigint('pr_number', { mode: 'number' }),
    status: text().$type<DeliveryStatus>().notNull(),
    reason: text().notNull(),
    taskId: uuid('task_id'),
  },
  (table) => [index('webhook_deliveries_by_team').on(table.teamId, table.id)],
);
