import { TooCostlyError } from '@codeforge/runtime/basics';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { matchPaths } from './match-paths.ts';
import { listUnmatched, selectProtected, selectProtectedBounded } from './protected-paths.ts';

const FILES = ['test/a.js', 'package.json', 'web/package.json', 'cafe\u0301/a b.md', 'a[1].txt'];

test('the files that a glob names are protected, and so is a path too long to match', () => {
  const deep = `${'a/'.repeat(50)}b`;
  expect(selectProtected(['test/**', '/package.json'], [...FILES, deep])).toEqual([
    'test/a.js',
    'package.json',
    deep,
  ]);
});

test('only the globs that match no file are reported', () => {
  const matching = ['./test/', '*.json', '!web', 'café/a b.*', String.raw`a\[1].txt`, '[pq]ack*'];
  const mistyped = ['tests/**', 'Package.json', 'test/** package.json', '/a.js', '!docs'];
  expect(listUnmatched([...matching, ...mistyped], FILES)).toEqual(mistyped);
});

test('the search for plain text never changes which globs are reported', async () => {
  const join = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((all) => all.join(''));
  const globs = join('a', 'b', '.', '/', './', '*', '**', '?', '[ab]', '\\a', ' ', '#');
  const paths = fc.array(join('a', 'b', '.a', 'a/b', ' ', '#'), { minLength: 5 });
  await fc.assert(
    fc.property(globs, paths, (glob, files) => {
      expect(listUnmatched([glob], files)).toEqual(files.some(matchPaths([glob])) ? [] : [glob]);
    }),
    { numRuns: 1000 },
  );
});

test('a glob that takes too long is an error, and never "nothing is protected"', async () => {
  const paths = Array.from({ length: 50 }, (_, index) => `${'a/'.repeat(38)}c${index}`);
  const error = await selectProtectedBounded([`${'**/a/'.repeat(14)}b`], paths).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(TooCostlyError);
  expect(error.message).toMatch(/^verify.protect: a glob takes too long/);
});
