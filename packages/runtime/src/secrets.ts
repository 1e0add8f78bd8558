import { createHash, timingSafeEqual } from 'node:crypto';

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

/** Compares in constant time. Hashing first hides the secret's length too. */
export function isSameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(given)), Buffer.from(sha256(expected)));
}

/** Anything shorter is an ordinary word as often as it is a secret. */
const MIN_MASKED_CHARACTERS = 8;

export type Mask = (text: string) => string;

export function createMask(secrets: readonly (string | undefined)[]): Mask {
  const known = secrets
    .filter((secret) => secret !== undefined)
    .filter((secret) => secret.length >= MIN_MASKED_CHARACTERS)
    .toSorted((a, b) => b.length - a.length);
  return (text) => known.reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
}
