import { jsonrepair } from 'jsonrepair';
import { tryParseJson } from '../text.ts';

const MAX_CHARACTERS = 200_000;

/** A repair may add, drop or change these: white space, quotes, commas and their escapes. */
const PUNCTUATION = /(?:[\s,"'`“”‘’]|\\["'nrt])*/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const PYTHON_WORDS = [
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
] as const;

function skip(pattern: RegExp, text: string, at: number): number {
  const sticky = new RegExp(pattern);
  sticky.lastIndex = at;
  return sticky.test(text) ? sticky.lastIndex : at;
}

/**
 * Returns true if a repair only changed punctuation and dropped comments. The library would also
 * close an answer that was cut short, drop a "...", or invent a null, and each of those is a guess.
 */
function saysTheSame(original: string, repaired: string): boolean {
  for (let [from, to] = [0, 0]; ;) {
    [from, to] = [skip(PUNCTUATION, original, from), skip(PUNCTUATION, repaired, to)];
    if (from === original.length) return to === repaired.length;
    const [word] =
      PYTHON_WORDS.find(([a, b]) => original.startsWith(a, from) && repaired.startsWith(b, to)) ??
      [];
    const length = word?.length ?? Number(original[from] === repaired[to]);
    const next = length > 0 ? from + length : skip(COMMENT, original, from);
    if (next === from) return false;
    [from, to] = [next, to + length];
  }
}

/**
 * Returns valid JSON for a model's answer that has slips such as a trailing comma, single quotes or a
 * line break inside a string. Returns undefined unless the answer's meaning is certain.
 */
export function repairJson(answer: string): string | undefined {
  if (tryParseJson(answer) !== undefined) return answer;
  // The library would turn any prose into a string or a list.
  if (answer.length > MAX_CHARACTERS || !/^\s*[{[]/.test(answer)) return undefined;
  try {
    const repaired = jsonrepair(answer);
    return saysTheSame(answer, repaired) && tryParseJson(repaired) !== undefined
      ? repaired
      : undefined;
  } catch {
    return undefined;
  }
}
