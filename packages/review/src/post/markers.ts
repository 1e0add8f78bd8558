import { sha256 } from '@codeforge/runtime';

export const MARKER_START = '<!-- codeforge:';

/**
 * Returns the hidden marker that ends a comment of ours, so that a retry or a later round can find
 * the comment.
 */
export function markerOf(secretId: string, part: string | number): string {
  return `${MARKER_START}${sha256(`${secretId}:${part}`).slice(0, 24)} -->`;
}

/**
 * Anyone can copy a marker, and a model can put one in a code block. So a marker counts only at the
 * very end of something that our own account wrote. `me` is undefined if the forge does not reveal
 * our login.
 */
export function findMarked<Item extends { body: string; author?: string }>(
  items: Item[],
  marker: string,
  me: string | undefined,
): Item | undefined {
  return items.find(
    ({ body, author }) => (!me || author === me) && body.trimEnd().endsWith(marker),
  );
}

/** Forges trim what they store, and may change its line breaks. */
export function isSameText(stored: string, wanted: string): boolean {
  return stored.replaceAll('\r', '').trim() === wanted.replaceAll('\r', '').trim();
}
