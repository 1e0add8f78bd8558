import { z } from 'zod';
import { Timestamp } from '../fields.ts';
import { ForgeType } from '../forge-type.ts';
import { paging } from './paging.ts';
import type { Route } from './route.ts';

export const KEPT_DELIVERIES = 500;
export const KEPT_DELIVERY_DAYS = 7;

export const DeliveryStatus = z.enum([
  'created',
  'accepted',
  'ignored',
  'skipped',
  'deduplicated',
  'failed',
]);
export type DeliveryStatus = z.infer<typeof DeliveryStatus>;

const LoggedDelivery = z.object({
  id: z.int(),
  forge: ForgeType,
  event: z.string().describe("The forge's name for it"),
  delivery_id: z.string().optional().describe("The id in the forge's own log"),
  repo_url: z.string().optional(),
  pr_number: z.int().optional(),
  status: DeliveryStatus.describe('As it was answered; `failed` if that was with an error'),
  reason: z.string(),
  task_id: z.uuid().optional(),
  created_at: Timestamp,
});

export const deliveryRoutes = {
  listWebhookDeliveries: {
    method: 'get',
    path: '/api/v1/webhook-deliveries',
    summary: `List the team's last ${KEPT_DELIVERIES} verified webhooks of ${KEPT_DELIVERY_DAYS} days, newest first`,
    access: 'read',
    query: z.object({ status: DeliveryStatus.optional(), ...paging(50, 200) }),
    answers: { 200: z.object({ deliveries: z.array(LoggedDelivery), total: z.int() }) },
  },
} as const satisfies Record<string, Route>;
