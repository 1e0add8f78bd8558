import { createHmac } from 'node:crypto';
import { isSameSecret } from '@codeforge/runtime/basics';
import type { Delivery } from '../webhook.ts';

const SIGNING_PREFIX = 'whsec_';
/** A signature that is older than this may be a replay. */
const MAX_AGE_SECONDS = 300;

function isSigned({ header, body }: Delivery, secret: string): boolean {
  const key = Buffer.from(secret.slice(SIGNING_PREFIX.length), 'base64');
  const timestamp = header('webhook-timestamp');
  const isFresh = Math.abs(Date.now() / 1000 - Number(timestamp)) <= MAX_AGE_SECONDS;
  if (key.length === 0 || !isFresh) return false;
  const hmac = createHmac('sha256', key)
    .update(`${header('webhook-id')}.${timestamp}.`)
    .update(body);
  const expected = `v1,${hmac.digest('base64')}`;
  return (header('webhook-signature') ?? '')
    .split(' ')
    .some((sent) => isSameSecret(sent, expected));
}

/**
 * Accepts both of GitLab's schemes. A secret token is sent in a header, while a signing token is
 * never sent and signs the delivery.
 */
export function verifyGitLabDelivery(delivery: Delivery, secret: string): boolean {
  if (secret.startsWith(SIGNING_PREFIX) && isSigned(delivery, secret)) return true;
  return isSameSecret(delivery.header('x-gitlab-token') ?? '', secret);
}
