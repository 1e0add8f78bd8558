import { tryParseJson } from '@codeforge/runtime/basics';
import { repairJson } from '@codeforge/runtime/repair-json';

/** The text is scanned for braces at most this many times, which keeps the time linear. */
const MAX_PASSES = 16;
const MAX_PLAIN_CHARACTERS = 64 * 1024;

/** Returns true for the usual answer, which is short and valid, and needs no search or repair. */
export function isPlainJson(answer: string): boolean {
  return answer.length <= MAX_PLAIN_CHARACTERS && tryParseJson(answer) !== undefined;
}

function fencedBlocks(text: string): string[] {
  const blocks: string[] = [];
  let open: string[] | undefined;
  for (const line of text.split('\n')) {
    if (!line.trimStart().startsWith('```')) {
      open?.push(line);
    } else if (open) {
      blocks.push(open.join('\n'));
      open = undefined;
    } else {
      open = [];
    }
  }
  return blocks;
}

/** Returns the index after the brace that closes the one at `start`, or -1 if there is none. */
function findObjectEnd(text: string, start: number): number {
  let depth = 0;
  let isInString = false;
  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index);
    if (isInString && character === '\\') index++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && character === '{') depth++;
    else if (!isInString && character === '}' && --depth === 0) return index + 1;
  }
  return -1;
}

/** Finds the outermost JSON objects in a text. */
function bracedObjects(text: string): string[] {
  const objects: string[] = [];
  const opening = /\{(?=\s*["'“]?\w+["'”]?\s*:)/g;
  let passes = 0;
  for (let match = opening.exec(text); match && passes < MAX_PASSES; match = opening.exec(text)) {
    const end = findObjectEnd(text, match.index);
    if (end < 0 || repairJson(text.slice(match.index, end)) === undefined) {
      passes++;
    } else {
      objects.push(text.slice(match.index, end));
      opening.lastIndex = end;
    }
  }
  return objects;
}

/**
 * Returns true if an object that cannot be read follows the candidate or holds it. That one is then
 * likely the answer, and the candidate a quote from the code, which must not pass for a verdict.
 */
function hasBrokenRival(
  answer: string,
  candidate: string,
  key: string,
  isReadable: (text: string) => boolean,
): boolean {
  const start = answer.lastIndexOf(candidate);
  const opening = /\{\s*["'](\w+)["']\s*:/g;
  for (let match = opening.exec(answer); match; match = opening.exec(answer)) {
    const [isBefore, hasKey] = [match.index < start, match[1] === key];
    if (!isBefore && match.index < start + candidate.length) {
      opening.lastIndex = start + candidate.length;
    } else if (hasKey || !isBefore) {
      const end = findObjectEnd(answer, match.index);
      if (end < 0 || (hasKey && end > start && !isReadable(answer.slice(match.index, end))))
        return true;
      opening.lastIndex = end;
    }
  }
  return false;
}

/**
 * Finds an object with a given key in a model's answer. It tries the whole text, then fenced
 * blocks, then matching braces. Slips whose meaning is certain are repaired.
 */
export function findJson<Value>(
  answer: string,
  key: string,
  read: (value: unknown) => Value | undefined,
): Value | undefined {
  function readText(text: string): Value | undefined {
    const json = text.includes(key) ? repairJson(text) : undefined;
    return json ? read(JSON.parse(json)) : undefined;
  }
  const isReadable = (text: string): boolean => readText(text) !== undefined;

  for (const candidates of [(text: string): string[] => [text], fencedBlocks, bracedObjects]) {
    // The last candidate is tried first, because an earlier one may be quoted from the code under
    // review.
    for (const candidate of candidates(answer).toReversed()) {
      const value = readText(candidate);
      if (value) return hasBrokenRival(answer, candidate, key, isReadable) ? undefined : value;
    }
  }
  return undefined;
}
