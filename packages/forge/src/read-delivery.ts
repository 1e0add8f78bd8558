import type { ForgeType } from '@codeforge/contract';
import { bounded, measureJson, truncate } from '@codeforge/runtime/basics';
import type { Activity } from './activity.ts';
import { gitHubWebhook } from './github/github-webhook.ts';
import { gitLabWebhook } from './gitlab/gitlab-webhook.ts';
import type { ForgeEvent, WebhookReader } from './webhook.ts';

/** A real payload of an event that we handle has about a thousand values. */
const CHEAP = { bytes: 64 * 1024, values: 2000 };

/** No forge takes a longer comment or description. */
const MAX_TEXT_CHARACTERS = 2 ** 20;

const shorten = (text: string): string => truncate(text, MAX_TEXT_CHARACTERS);

export const webhookReaders: Record<ForgeType, WebhookReader> = {
  github: gitHubWebhook,
  gitlab: gitLabWebhook,
};

type Headers = Record<string, string | string[] | undefined>;

export interface DeliveryContent {
  event: ForgeEvent;
  activities: Activity[];
}

export function parseDelivery(
  type: ForgeType,
  headers: Headers,
  bytes: Uint8Array,
): DeliveryContent {
  const delivery = {
    header: (name: string) => headers[name]?.toString(),
    body: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
  };
  const reader = webhookReaders[type];
  const event = reader.read(delivery);
  return {
    event: 'body' in event ? { ...event, body: shorten(event.body) } : event,
    activities: reader.readActivities(delivery).map((activity) => {
      const fields = Object.entries(activity.fields).map(([name, value]) => [
        name,
        typeof value === 'string' ? shorten(value) : value,
      ]);
      return { ...activity, fields: Object.fromEntries(fields) };
    }),
  };
}

const parseDeliveryBounded = bounded(import.meta.url, parseDelivery, {
  field: 'body',
  problem: 'takes too much time or memory to read',
});

/** Reads a verified delivery. One of the usual size is read at once, and any other in the helper. */
export async function readDelivery(
  type: ForgeType,
  headers: Headers,
  body: Buffer,
): Promise<DeliveryContent> {
  const isCheap =
    body.length <= CHEAP.bytes &&
    measureJson(webhookReaders[type].jsonOf(body), CHEAP.values).values <= CHEAP.values;
  return isCheap ? parseDelivery(type, headers, body) : parseDeliveryBounded(type, headers, body);
}
