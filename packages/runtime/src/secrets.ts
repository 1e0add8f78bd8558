import { hash, timingSafeEqual } from 'node:crypto';
import { splitCredentials } from '@codeforge/contract';
import type { Config } from './config/schema.ts';

export function sha256(data: string | Uint8Array): string {
  return hash('sha256', data);
}

/** Builds the value of an `Authorization` header from `user:password`. */
export function basicAuthorization(credentials: string): string {
  return `Basic ${Buffer.from(credentials).toString('base64')}`;
}

/** Compares in constant time. Hashing first hides the secret's length too. */
export function isSameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(given)), Buffer.from(sha256(expected)));
}

/** Shorter values are not masked, because they are as likely to be ordinary words as secrets. */
const MIN_MASKED_CHARACTERS = 8;

export type Mask = (text: string) => string;

/**
 * Returns the base64 characters that depend only on the secret, for each of its three possible byte
 * alignments.
 */
function base64Cores(secret: string): string[] {
  return [0, 1, 2].map((offset) => {
    const bytes = Buffer.concat([Buffer.alloc(offset), Buffer.from(secret)]);
    return bytes
      .toString('base64')
      .slice(Math.ceil((offset * 4) / 3), Math.floor((bytes.length * 4) / 3));
  });
}

/**
 * Base64 is wrapped at 64 or 76 columns, so each line of a long secret contains at least one whole
 * 32-character piece.
 */
function withPieces(core: string): string[] {
  return [core, ...(core.match(/.{32}/g) ?? [])];
}

/**
 * A private key may be quoted in part, indented or with other line breaks, so each line is masked
 * too.
 */
function listKeyLines(secret: string): string[] {
  return secret.includes('\n') ? (secret.match(/^[\w+/=]{16,}$/gm) ?? []) : [];
}

/** Lists the encodings in which the secrets may appear in text, longest first. */
export function listSecretEncodings(secrets: readonly (string | undefined)[]): string[] {
  const encodings = secrets
    .filter((secret) => secret !== undefined)
    .filter((secret) => secret.length >= MIN_MASKED_CHARACTERS)
    .flatMap((secret) => [
      secret,
      JSON.stringify(secret).slice(1, -1),
      encodeURIComponent(secret.toWellFormed()),
      ...base64Cores(secret).flatMap(withPieces),
      ...listKeyLines(secret),
    ]);
  return [...new Set(encodings)].toSorted((a, b) => b.length - a.length);
}

export function createMask(secrets: readonly (string | undefined)[]): Mask {
  const encodings = listSecretEncodings(secrets);
  return (text) => encodings.reduce((masked, encoding) => masked.replaceAll(encoding, '***'), text);
}

/**
 * A plain word is not masked. A password such as "postgres" or a local model's key "anything" would
 * otherwise hide that word everywhere.
 */
function unlessPlainWord(secret: string | undefined): string | undefined {
  return /^[a-z]{0,15}$/.test(secret ?? '') ? undefined : secret;
}

function passwordOf(url: string | undefined): string | undefined {
  if (!url || !URL.canParse(url)) return undefined;
  return splitCredentials(url).credentials?.replace(/^.*?:/, '');
}

export function listServerSecrets(config: Config): (string | undefined)[] {
  const { server, encryption, cli, code_review, webhooks, database, redis, network } = config;
  return [
    server.auth_token,
    encryption.key,
    ...encryption.previous_keys,
    ...[cli.claude_code.api_key, cli.codex.api_key].map(unlessPlainWord),
    ...Object.values(code_review.webhook_secrets),
    webhooks.hmac_secret,
    unlessPlainWord(redis.sentinel_password),
    ...[database.url, redis.url, network.proxy].map(passwordOf).map(unlessPlainWord),
  ];
}
