import { truncate } from '@codeforge/runtime/basics';
import { inertMarkdown } from './inert-markdown.ts';

const FENCE = /^([\s>]*|\s*(?:[-*+]|\d+[.)])\s+)(`{3,}|~{3,})/;

/** Finds a code fence that the text leaves open, and the text before that fence on its line. */
function findOpenFence(markdown: string): { lead: string; fence: string } | undefined {
  let open: { lead: string; fence: string } | undefined;
  for (const line of markdown.split('\n')) {
    const [, lead = '', fence] = FENCE.exec(line) ?? [];
    if (fence && !open) open = { lead, fence };
    else if (open && fence?.startsWith(open.fence) && line.trim().endsWith(fence)) open = undefined;
  }
  return open;
}

/**
 * Makes untrusted text safe to append to our own Markdown, even inside a code block or a code span.
 */
export function inertInsertion(before: string, outside: string, maxCharacters: number): string {
  const open = findOpenFence(before);
  const isInSpan = (before.split('\n').at(-1)?.match(/`+/g)?.length ?? 0) % 2 === 1;
  if (!open && !isInSpan) return inertMarkdown(outside, maxCharacters);

  const text = truncate(outside, maxCharacters).replaceAll('\r', '');
  if (open?.lead === '' && !isInSpan) return text.replaceAll(/[`~](?=[`~]|$)/g, '$&\u200B');
  // A new line or a table cell may end the code, so the text must be harmless outside code too.
  return text
    .replaceAll(/\s+/g, ' ')
    .replaceAll('`', "'")
    .replaceAll(/[@<~\]]/g, '$&\u200B');
}
