export type PullAction =
  'opened' | 'pushed' | 'retitled' | 'retargeted' | 'ready' | 'closed' | 'reopened';

/** A webhook as a forge would send it. */
export interface WebhookDelivery {
  path: string;
  headers: Record<string, string>;
  body: string;
}
