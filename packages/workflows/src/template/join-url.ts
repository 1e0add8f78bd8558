import { templateError, toText } from './values.ts';

/** Appends a path and its query to a URL. Whatever the path contains, the host stays the same. */
export function joinUrl(base: unknown, addition: unknown): string {
  const url = URL.parse(toText(base).trim());
  if (!url || !/^https?:$/.test(url.protocol))
    throw templateError('a value that should be an http or https URL is none');
  const [, path = '', query] = /^([^?#]*)(?:\?([^#]*))?/.exec(toText(addition)) ?? [];
  if (/^https?:\/\//i.test(path)) throw templateError('a value that should be a path is a URL');
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;
  url.search = [url.search.slice(1), query].filter(Boolean).join('&');
  return url.href;
}
