import { MAX_SENTRY_ITEMS, SentryObject } from '@codeforge/contract';
import { VERSION, createMask, tryParseJson } from '@codeforge/runtime';
import { z } from 'zod';
import { parseResponse } from '../accounts/parse-response.ts';
import { callForge, type ProviderAccess } from '../forge-error.ts';

export const PAGE_SIZE = 100;
/** This limit ends a list whose pages are short or empty and never run out. */
const MAX_PAGES = (2 * MAX_SENTRY_ITEMS) / PAGE_SIZE;

type Query = Record<string, string | undefined>;

export interface SentryList {
  items: SentryObject[];
  /** True if Sentry has more items. */
  truncated?: true;
}

async function get(
  access: ProviderAccess,
  path: string[],
  query: Query,
): Promise<{ answer: unknown; link: string }> {
  const url = new URL(`${access.host.url}/api/0/${path.map(encodeURIComponent).join('/')}/`);
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined) url.searchParams.set(name, value);
  }
  const headers = { authorization: `Bearer ${access.token}`, 'user-agent': `CodeForge/${VERSION}` };
  const response = await callForge(access, url, { headers });
  // An event holds whatever the failing program had in memory, which may include this token.
  const text = createMask([access.token])(await response.text());
  return { answer: tryParseJson(text), link: response.headers.get('link') ?? '' };
}

/**
 * Sentry always sends a next link, and `results` says whether it has items. Only the link's cursor
 * is used, never its URL.
 */
function findNextCursor(link: string): string | undefined {
  const next = link
    .replaceAll(/<[^>]*>/g, '')
    .split(',')
    .find((part) => part.includes('rel="next"') && part.includes('results="true"'));
  return next && /cursor="([^"]+)"/.exec(next)?.[1];
}

export async function readObject(access: ProviderAccess, path: string[]): Promise<SentryObject> {
  return parseResponse(access.host, SentryObject, (await get(access, path, {})).answer);
}

export async function readList(
  access: ProviderAccess,
  path: string[],
  { query = {}, limit = MAX_SENTRY_ITEMS }: { query?: Query; limit?: number } = {},
): Promise<SentryList> {
  const items: SentryObject[] = [];
  let cursor: string | undefined;
  for (let page = 0; page < MAX_PAGES && items.length < limit; page++) {
    const { answer, link } = await get(access, path, { ...query, cursor });
    items.push(...parseResponse(access.host, z.array(SentryObject), answer));
    cursor = findNextCursor(link);
    if (!cursor) break;
  }
  const hasMore = cursor !== undefined || items.length > limit;
  return { items: items.slice(0, limit), truncated: hasMore || undefined };
}
