import { createMask } from '@codeforge/runtime';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { cleanMessage, joinMessages } from './commit-message.ts';
import { describeCommit } from './describe-commit.ts';

const clean = (message) => cleanMessage(message, createMask(['made-up-secret']));

test('an ordinary message with its trailers is kept as it is', () => {
  const message = `fix(cart): round once, ABC-12\n\nSee #4. Größe 👩‍💻\n\nRefs: #7\nSigned-off-by: app[bot] <5+app[bot]@users.noreply.github.com>`;
  expect(clean(`${message}\r\n\n`)).toBe(message);
});

test.each([
  ['Fix it\n\nCloses #1', 'Fix it\n\nRefs #1'],
  ['fix: #1 and resolves acme/web#2', 'fix: (#1) and resolves (acme/web#2)'],
  ['Implements issue https://h/a/b/-/issues/3', 'Implements issue (https://h/a/b/-/issues/3)'],
  ['Thanks @all', 'Thanks @\u200Ball'],
  ['Tidy [skip ci]\n\n\nskip-checks: true', 'Tidy (skip ci)'],
  ['Use made-up-\u001Bsecret', 'Use ***'],
])('%j has no effect on the forge', (message, cleaned) => {
  expect(clean(message)).toBe(cleaned);
});

test('a long message is cut, and keeps its trailers', () => {
  const cleaned = clean(`Big\n\n${'x'.repeat(500_000)}\n\nAcked-by: A <a@b.c>`);
  expect(cleaned).toMatch(/^Big\n\nx{15000,16000}… \[cut]\n\nAcked-by: A <a@b.c>$/);
});

test('no message closes an issue or mentions anyone, and cleaning it again changes nothing', async () => {
  const words = [
    'fixes',
    'Closes',
    ':',
    ' ',
    '\n',
    '\n\n',
    '#1',
    '@a',
    '\u200B',
    '\r',
    'A: b',
    '[skip ci]',
  ];
  const messages = fc
    .array(fc.constantFrom(...words), { maxLength: 20 })
    .map((all) => all.join(''));
  await fc.assert(
    fc.asyncProperty(messages, async (message) => {
      const cleaned = clean(message);
      expect(cleaned).not.toMatch(/\b(fixes|closes):? +#\d|(^|\s)@a|\[skip ci]/i);
      expect(clean(cleaned)).toBe(cleaned);
    }),
  );
});

test('joined messages have each trailer once, at the end', () => {
  expect(joinMessages(['One\n\nA: 1', 'Two\n\nWhy.\n\nA: 1\nB: 2'])).toBe(
    'One\n\nTwo\n\nWhy.\n\nA: 1\nB: 2',
  );
});

test.each([
  [{ 'src/cart.js': 'modified' }, false, 'Update src/cart.js'],
  [{ 'docs/a.md': 'added', 'README.md': 'added' }, true, 'docs: add docs/a.md and README.md'],
  [{ 'a.test.js': 'deleted' }, true, 'test: remove a.test.js'],
  [
    Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`src/ui/${n}/x`, 'added'])),
    false,
    'Add 5 files in src/ui',
  ],
])('a subject is written from %j', (changes, isConventional, subject) => {
  const files = Object.entries(changes).map(([path, status]) => ({ path, status }));
  expect(describeCommit(files, isConventional).split('\n')[0]).toBe(subject);
});
