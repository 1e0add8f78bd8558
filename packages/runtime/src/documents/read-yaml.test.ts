import { commaList } from '@codeforge/contract';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { z } from 'zod';
import { readYaml } from './read-yaml.ts';
import { YamlError } from './yaml-problems.ts';

const Item = z.object({ text: z.string(), count: z.number().optional() });
const Schema = z.object({
  text: z.string().optional(),
  count: z.number().optional(),
  flag: z.boolean().optional(),
  list: z.array(z.string()).optional(),
  words: commaList(z.array(z.string())).optional(),
  items: z.array(Item).max(2).optional(),
  any: z.unknown().optional(),
});

const read = (text) => readYaml(text, Schema).value;

/** Returns the document's value, or the `YamlError` that refuses it. */
function attempt(text) {
  try {
    return read(text);
  } catch (error) {
    if (error instanceof YamlError) return error;
    throw error;
  }
}

test.each([
  ...[
    '1.10',
    '1234567890123456789',
    '007',
    '0x1F',
    '1e3',
    '.inf',
    'no',
    'True',
    '2026-01-01',
    '12:30',
    'a#b',
    'a\u00A0b',
  ].map((text) => [`text: ${text}`, { text }]),
  ['text: !!str 1.10', { text: '1.10' }],
  ['text: "! grep" # why', { text: '! grep' }],
  ['text: "null"', { text: 'null' }],
  ['text: a\r\nflag: on\rcount: 1', { text: 'a', flag: true, count: 1 }],
  ['\uFEFFtext: a', { text: 'a' }],
  ['text:\ncount: ~\nlist: null', {}],
  ['# nothing', {}],
  ['count: 1.10', { count: 1.1 }],
  ['count: "7"', { count: 7 }],
  ['count: 7 #12', { count: 7 }],
  ['count: seven', { count: 'seven' }],
  ['flag: no', { flag: false }],
  ['flag: YES', { flag: true }],
  ['flag: maybe', { flag: 'maybe' }],
  ['list: bug', { list: ['bug'] }],
  ['list: 1.10', { list: ['1.10'] }],
  ['list: [1.10, no]', { list: ['1.10', 'no'] }],
  ['items: {text: 1, count: 1}', { items: [{ text: '1', count: 1 }] }],
  [
    'any: [1, 1.5, 1.10, 1234567890123456789, true, no, "1", ~]',
    { any: [1, 1.5, '1.10', '1234567890123456789', true, 'no', '1', null] },
  ],
  ['text: &a 10\ncount: *a', { text: '10', count: 10 }],
  [
    'items:\n- &a {text: a, count: 1}\n- {count: 2, <<: *a}',
    {
      items: [
        { text: 'a', count: 1 },
        { text: 'a', count: 2 },
      ],
    },
  ],
  ['any: {"<<": a}', { any: { '<<': 'a' } }],
  ['any: {1.10: a, 1.1: b}', { any: { '1.10': 'a', 1.1: 'b' } }],
])('%j is read as %j', (text, value) => expect(read(text)).toEqual(value));

test.each([
  ['list:\n  - ! grep -r TODO src', 3, 'needs quotes'],
  ['text: !important', 2, 'needs quotes'],
  ['text: !', 2, 'needs quotes'],
  ['text: !!binary aGk=', 2, 'needs quotes'],
  ['list: !\n  - a', 3, 'needs quotes'],
  ['list: [! a]', 2, 'needs quotes'],
  ['text: */15 * * * *', 2, 'needs quotes'],
  ['text: * * * * *', 2, 'needs quotes'],
  ['text: *.snap', 2, 'needs quotes'],
  ['text: && make', 2, 'needs quotes'],
  ['text: @team', 2, 'needs quotes'],
  ['text: Fix: it', 2, 'a value with ": " in it needs quotes'],
  ['text: Fix issue #12', 2, 'its end is read as a comment'],
  ['text: {{.Params.a}}', 2, 'put a value with "{{" in quotes'],
  ['text: {{.Params.a}}/b', 2, 'put a value with "{{" in quotes'],
  [String.raw`text: "\d+"`, 2, 'use single quotes'],
  ['text:\u00A0a', 2, 'no-break space'],
  ['text: \u00A0a', 2, 'no-break space'],
  ['list:\n\u00A0\u00A0- a', 3, 'no-break space'],
  ['list:\n  -\u00A0a', 3, 'no-break space'],
  ['list:\n  - a\n  -\u00A0b', 4, 'no-break space'],
  ['list:\n\t- a', 3, 'use spaces'],
  ['list:\n  - a\n    - b', 4, 'line up their dashes'],
  ['list:\n  a\n  b', 2, 'put "- " before each'],
  ['words:\n  a\n  b', 2, 'put "- " before each'],
  ['text: a\n"text": b', 3, 'given twice'],
  ['text: a\n---\ntext: b', 3, 'remove the "---"'],
  ['any: {<<: a}', 2, 'an alias of a map'],
  ['any: &a [*a]', 2, 'deeper than the limit of 32'],
])('%j is refused at its line, with the remedy', (text, line, remedy) => {
  expect(attempt(`flag: true\n${text}\n`)).toMatchObject({
    line,
    problem: expect.stringContaining(remedy),
  });
});

const aliasBomb = (first) =>
  Array.from({ length: 9 }, (_, n) =>
    n === 0
      ? `a0: &a0 ${first}`
      : `a${n}: &a${n} [${Array(10)
          .fill(`*a${n - 1}`)
          .join()}]`,
  ).join('\n');

test.each([
  ['aliases of an empty list', aliasBomb('[]'), '20,000 values once its aliases are expanded'],
  ['aliases of a long text', aliasBomb('x'.repeat(10_000)), '1 MB once its aliases are expanded'],
  ['merged aliases', aliasBomb('{a: b}').replaceAll(/\[.*\]/g, '{<<: $&}'), '20,000 values'],
  ['many items', '- a\n'.repeat(30_000), '20,000 values'],
  ['33 levels', `${'['.repeat(33)}${']'.repeat(33)}`, '32 levels'],
  ['brackets past the stack', `${'['.repeat(10_000)}${']'.repeat(10_000)}`, '32 levels'],
  ['dashes past the stack', `${'- '.repeat(10_000)}a`, '32 levels'],
])('a document with %s is refused by its limit', (_, text, limit) => {
  expect(attempt(text).problem).toContain(limit);
});

test('a document of 32 levels is read', () => {
  const text = `${'['.repeat(32)}${']'.repeat(32)}`;
  expect(read(text)).toEqual(JSON.parse(text));
});

test('a list past its limit is cut to one item too many', () => {
  expect(read(`items: [${'{},'.repeat(1000)}]`).items).toHaveLength(3);
});

test('"__proto__" is a key like any other', () => {
  expect(JSON.stringify(read('__proto__: {text: a}'))).toBe('{"__proto__":{"text":"a"}}');
});

test('a value has its own line, and a missing one has that of its parent', () => {
  const { lineOf } = readYaml('\ntext: a\nitems:\n  - text: b\n  - count: 1\n    text: c', Schema);
  const paths = [['text'], ['items', 1, 'text'], ['items', '0', 'count'], ['flag']];
  expect(paths.map(lineOf)).toEqual([2, 6, 4, 1]);
});

test('whatever is accepted as a value keeps the text that was typed', async () => {
  // Quotes, brackets, comments, block scalars and named anchors are syntax, and are left out.
  const pieces = String.raw`! !! * & % @ : - ? , . / \ $ = < _ + 0 1 10 e x 0x no On True é 😀 9007199254740993`;
  const typed = fc
    .array(fc.constantFrom(...pieces.split(' '), ' ', '\u00A0'), { minLength: 1, maxLength: 6 })
    .map((parts) => parts.join('').replaceAll(/^ +| +$/g, ''))
    .filter((text) => text !== '' && !/^&[\p{L}\d_]/u.test(text));
  let accepted = 0;
  await fc.assert(
    fc.property(typed, (text) => {
      const value = attempt(
        `text: ${text}\nlist: ${text}\nitems:\n  - text: ${text}\nany: ${text}`,
      );
      if (value instanceof YamlError) return;
      accepted++;
      const any = text === 'True' ? 'true' : text;
      expect({ ...value, any: String(value.any) }).toEqual({
        text,
        list: [text],
        items: [{ text }],
        any,
      });
    }),
    { numRuns: 2000 },
  );
  expect(accepted).toBeGreaterThan(500);
});

test('any text in double quotes is kept', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(read(`text: ${JSON.stringify(text)}`)).toEqual({ text });
    }),
  );
});

test('no text makes the reader throw anything but an error with a line of that text', async () => {
  const syntax = String.raw`text: list: items: any: <<: - ? : , [ ] { } &a *a ! !!str !!set !<x> | >- |9 ' " \ \U # --- ... %YAML %TAG 1.1 a`;
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...syntax.split(' ')) },
    {
      weight: 5,
      arbitrary: fc.constantFrom(' ', ' ', '\n', '\n  ', '\t', '\0', '\uFEFF', '\uD800'),
    },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 24, size: 'max' }), (pieces) => {
      const text = pieces.join('');
      const outcome = attempt(text);
      const line = outcome instanceof YamlError ? outcome.line : 1;
      expect(line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length);
    }),
    { numRuns: 3000 },
  );
});
