import * as fc from 'fast-check';

/** Texts that have a meaning of their own to Postgres, JavaScript, YAML, a template or a pattern. */
const ODD_TEXTS = [
  ['', ' ', '\0', '\uD800', '\n', '\u00A0', '😀', '%', '\\', '(', '*', '..', "'", '"'],
  ['__proto__', 'constructor', 'toString', '{{', '{{.}}', '{{index . 9}}', '$[?', '${A}'],
  ['0', '-1', '1e999', '9999-99-99', 'x'.repeat(3000)],
].flat();
const ODD_NUMBERS = [0, -1, 0.5, 1e-320, 2 ** 31 - 1, 2 ** 31, 2 ** 53, 1e308];
const ODD_SYNTAX = [
  ...'{}[]:,"\'#&*!|>-?%@\\\t\n\0'.split(''),
  ': ',
  '- ',
  '<<: ',
  '&a ',
  '*a',
  '---\n',
  '1e999',
];

const oddText = fc.constantFrom(...ODD_TEXTS);

export const anyValue = fc.oneof(
  oddText,
  fc.constantFrom(null, true, [], {}, [[]], [null], [{}], ...ODD_NUMBERS),
  fc.dictionary(oddText, oddText, { maxKeys: 2 }),
  fc.jsonValue({ maxDepth: 3 }),
);

const isContainer = (value) => typeof value === 'object' && value !== null;

function listPaths(value) {
  if (!isContainer(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => [
    [key],
    ...listPaths(inner).map((path) => [key, ...path]),
  ]);
}

/** `change` maps the entry at `path` to the entries that take its place. */
function changeAt(value, [key, ...rest], change) {
  const entries = Object.entries(value).flatMap((entry) => {
    if (entry[0] !== key) return [entry];
    return rest.length > 0 ? [[key, changeAt(entry[1], rest, change)]] : change(entry);
  });
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const anyChange = fc.oneof(
  anyValue.map((other) => ([key]) => [[key, other]]),
  oddText.map((text) => ([key, old]) => [[key, typeof old === 'string' ? old + text : text]]),
  oddText.map((otherKey) => (entry) => [entry, [otherKey, entry[1]]]),
  fc.constant(() => []),
);

/** Gives the value with one of its parts replaced, extended, copied or removed. */
export function damagedValue(value) {
  return fc
    .tuple(fc.constantFrom(...listPaths(value)), anyChange)
    .map(([path, change]) => changeAt(value, path, change));
}

/** Gives the text with a stretch of it replaced by a piece of syntax. */
export function damagedText(text) {
  return fc
    .tuple(fc.nat(text.length), fc.nat(8), fc.constantFrom(...ODD_SYNTAX))
    .map(([at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length));
}

/** Gives one copy of the value for each of its texts, with a NUL after it, which Postgres cannot store. */
export function listWithNul(value) {
  return listPaths(value)
    .filter((path) => typeof path.reduce((inner, key) => inner[key], value) === 'string')
    .map((path) => changeAt(value, path, ([key, text]) => [[key, `${text}\0`]]));
}
