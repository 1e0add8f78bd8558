import type { CommentCommand } from '@codeforge/store';

const MAX_ARGUMENT_CHARACTERS = 20_000;

/**
 * A command must be at the very start of a comment, so quoting or mentioning a command runs
 * nothing. `/review` is short for `/codeforge review`.
 */
export function parseCommand(body: string): CommentCommand | undefined {
  const match = /^\/(?:codeforge(?:\s+(\S+)|$)|(review)(?!\S))/i.exec(body.trim());
  if (!match) return undefined;
  const name = (match[1] ?? match[2])?.toLowerCase();
  const text = body.trim().slice(match[0].length).trim();
  if (name === 'review') return { name, isFull: /^full\b/i.test(text) };
  if (name === 'pause' || name === 'resume') return { name };
  const isUsable = text.length <= MAX_ARGUMENT_CHARACTERS;
  if (name === 'ask' && text && isUsable) return { name, text };
  if (name === 'fix' && isUsable)
    return { name, text: text || 'Fix the open findings of the review' };
  return { name: 'help' };
}
