import { parseRepoUrl, repoIdentity } from '@codeforge/contract';
import { truncate, tryParseJsonWithIds } from '@codeforge/runtime/basics';
import { rankFindings } from '../findings/finding.ts';
import { readReport } from '../findings/read-report.ts';
import { GO_FUNCTIONS, type TemplateFunction } from './go-functions.ts';
import { listHarness } from './harness.ts';
import { joinUrl } from './join-url.ts';
import { countTo, median, readLastLineNumber, toNumber } from './numbers.ts';
import { findNumber, lookUp, isTrue, sizeOf, templateError, toText } from './values.ts';

const MAX_SEPARATOR_CHARACTERS = 100;

function toList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value ?? []].flat();
}

/** Two strings are compared as strings, so that commits such as "1e3" and "1000" differ. */
function isEqual(a: unknown, b: unknown): boolean {
  const isNumeric = typeof a === 'number' || typeof b === 'number';
  return isNumeric ? findNumber(a) === findNumber(b) : toText(a) === toText(b);
}

export function toRepoUrl(value: unknown): URL {
  const address = parseRepoUrl(toText(value));
  if (!address) throw templateError('a value that should be a repository URL is none');
  return new URL(repoIdentity(address.url));
}

const unary = (call: TemplateFunction['call']): TemplateFunction => ({ arity: [1, 1], call });
const binary = (call: TemplateFunction['call']): TemplateFunction => ({ arity: [2, 2], call });
const many = (call: TemplateFunction['call']): TemplateFunction => ({ arity: [2, Infinity], call });
const numeric = (call: (a: number, b: number) => unknown): TemplateFunction =>
  binary((a, b) => call(toNumber(a), toNumber(b)));

/** Two texts of which neither is a number, such as two dates, are compared letter by letter. */
function comparing(holds: <Value>(a: Value, b: Value) => boolean): TemplateFunction {
  const isWord = (value: unknown): boolean =>
    typeof value === 'string' && value !== '' && findNumber(value) === undefined;
  return binary((a, b) => (isWord(a) && isWord(b) ? holds(a, b) : holds(toNumber(a), toNumber(b))));
}

/** A piped value becomes the function's last argument. */
export const FUNCTIONS = new Map<string, TemplateFunction>(
  Object.entries({
    ...GO_FUNCTIONS,
    eq: many((first, ...others) => others.some((other) => isEqual(first, other))),
    ne: binary((a, b) => !isEqual(a, b)),
    lt: comparing((a, b) => a < b),
    le: comparing((a, b) => a <= b),
    gt: comparing((a, b) => a > b),
    ge: comparing((a, b) => a >= b),
    not: unary((value) => !isTrue(value)),
    add: numeric((a, b) => a + b),
    sub: numeric((a, b) => a - b),
    mul: numeric((a, b) => a * b),
    div: numeric((a, b) => {
      if (b === 0) throw templateError('a number is divided by zero');
      return a / b;
    }),
    round: numeric((digits, value) => Math.round(value * 10 ** digits) / 10 ** digits),
    number: unary((output) => readLastLineNumber(toText(output))),
    median: unary((list) => median(toList(list).map(toNumber))),
    len: unary(sizeOf),
    seq: unary((count) => countTo(toNumber(count))),
    concat: many((...lists) => lists.flatMap(toList)),
    first: binary((count, list) => toList(list).slice(0, Math.max(0, toNumber(count)))),
    prefix: binary((start, list) => toList(list).map((item) => toText(start) + toText(item))),
    where: {
      arity: [3, Infinity],
      call: (field, ...rest) =>
        toList(rest.at(-1)).filter((item) => {
          const value = lookUp(item, toText(field).split('.'));
          return rest.slice(0, -1).some((wanted) => isEqual(value, wanted));
        }),
    },
    findings: unary((report) => rankFindings(readReport(toText(report)))),
    rank: unary((findings) => rankFindings(toList(findings))),
    harness: { arity: [1, Infinity], call: (...commands) => listHarness(commands.map(toText)) },
    contains: binary((part, whole) =>
      Array.isArray(whole)
        ? whole.some((item) => isEqual(item, part))
        : toText(whole).includes(toText(part)),
    ),
    hasPrefix: binary((start, text) => toText(text).startsWith(toText(start))),
    default: binary((fallback, value) => (toText(value) === '' ? fallback : value)),
    trim: unary((text) => toText(text).trim()),
    lower: unary((text) => toText(text).toLowerCase()),
    truncate: binary((max, text) => truncate(toText(text), toNumber(max), '…')),
    split: binary((separator, text) =>
      toText(text)
        .split(toText(separator))
        .map((part) => part.trim())
        .filter(Boolean),
    ),
    join: binary((separator, list) => {
      if (toText(separator).length > MAX_SEPARATOR_CHARACTERS)
        throw templateError('a separator is too long');
      return toList(list).map(toText).join(toText(separator));
    }),
    json: unary((value) => JSON.stringify(value ?? null)),
    fromJson: unary((text) => {
      const value = tryParseJsonWithIds(toText(text));
      if (value === undefined) throw templateError('a value that should be JSON is not');
      return value;
    }),
    repoPath: unary((url) => toRepoUrl(url).pathname.slice(1)),
    joinUrl: binary(joinUrl),
    repoHost: unary((url) => toRepoUrl(url).host),
    urlEncode: unary((text) => encodeURIComponent(toText(text).toWellFormed())),
  }),
);

/**
 * `and` and `or` return the first argument whose truth matches the value here, and evaluate no
 * more.
 */
export const SHORT_CIRCUITS = new Map([
  ['and', false],
  ['or', true],
]);
