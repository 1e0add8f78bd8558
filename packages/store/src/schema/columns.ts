import { cleanText } from '@codeforge/runtime';
import { customType } from 'drizzle-orm/pg-core';

// Users, models and forges all send characters that Postgres refuses. These column types clean
// them in every write and comparison, so no caller has to remember.

export const text = customType<{ data: string }>({
  dataType: () => 'text',
  toDriver: cleanText,
});

/**
 * Matches an escaped backslash, or captures a NUL or a lone surrogate as `JSON.stringify` writes
 * it.
 */
const REFUSED_ESCAPE = /\\\\|(\\u(?:0000|d[89a-f]\w\w))/g;

/**
 * Keys are cleaned too, because one such character anywhere in a document makes every `->` on it
 * fail.
 */
function toCleanJson(value: unknown): string {
  return JSON.stringify(value).replaceAll(REFUSED_ESCAPE, (escape, refused?: string) =>
    refused ? '\uFFFD' : escape,
  );
}

/** We use `json` rather than `jsonb` because it keeps the order of keys and is cheaper to write. */
export const json = customType<{ data: unknown; driverData: string }>({
  dataType: () => 'json',
  toDriver: toCleanJson,
});

export const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' });

export const ZONED = { withTimezone: true };
