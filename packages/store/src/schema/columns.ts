import { cleanText } from '@codeforge/runtime';
import { customType } from 'drizzle-orm/pg-core';

// Users, models and forges all send characters that Postgres refuses. These column types clean
// them in every write and comparison, so no caller has to remember.

export const text = customType<{ data: string }>({
  dataType: () => 'text',
  toDriver: cleanText,
});

/** `json` and not `jsonb`: it keeps the order of keys, and is cheaper to write. */
export const json = customType<{ data: unknown; driverData: string }>({
  dataType: () => 'json',
  toDriver: (value) =>
    JSON.stringify(value, (_, inner: unknown) =>
      typeof inner === 'string' ? cleanText(inner) : inner,
    ),
});

export const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' });

export const ZONED = { withTimezone: true };
