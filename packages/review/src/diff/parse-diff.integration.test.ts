import { TestRepo, changedFiles } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { followLine } from './diff-lines.ts';
import { parseDiff } from './parse-diff.ts';

const repo = new TestRepo();

function diffOf(before, after, quotePath = false) {
  repo.git('update-ref', '-d', 'refs/heads/work');
  const base = repo.commit('work', before);
  const head = repo.commit('work', after);
  const files = parseDiff(
    repo.gitBytes(['-c', `core.quotePath=${quotePath}`, 'diff', '-M', base, head]).toString(),
  );
  return { files, base, head };
}

test("on any real diff, the names and the numbered lines are git's own", async () => {
  const name = fc.constantFrom(
    'a.js',
    '자료 폴더/메모.md',
    'x b/y',
    'q"uo\\te',
    'tab\there',
    'new\nline',
    'R&D é.md',
  );
  const line = fc.constantFrom(
    'a',
    'b',
    'c',
    '',
    '-- a/x',
    '++ b/x',
    '@@ -1 +1 @@',
    'diff --git a/x b/x',
    'crlf\r',
  );
  const content = fc.array(line, { maxLength: 25, size: 'max' }).map((lines) => lines.join('\n'));
  const trees = [fc.dictionary(name, content), fc.dictionary(name, fc.option(content))];
  await fc.assert(
    fc.property(...trees, fc.boolean(), (before, after, quotePath) => {
      const { files, base, head } = diffOf(before, after, quotePath);
      const lines = files.map(({ hunks }) => hunks.flatMap((hunk) => hunk.lines));
      expect(
        files.map(({ path, oldPath }, i) => [
          path,
          oldPath,
          lines[i].map((l) => [l.oldLine, l.newLine]),
        ]),
      ).toEqual(
        changedFiles(repo, base, head).map((file) => [
          file.path,
          file.oldPath,
          file.lines.map((l) => [l.old, l.new]),
        ]),
      );
      for (const [index, file] of files.entries()) {
        const present = lines[index].filter(({ newLine }) => newLine);
        expect(present.map(({ text }) => text)).toEqual(
          present.map(({ newLine }) => after[file.path].split('\n')[newLine - 1]),
        );
      }
    }),
    { numRuns: 50 },
  );
});

test('a line is followed through any real diff to where its text now stands', async () => {
  const kept = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'drop', 'insert'), {
    maxLength: 40,
    size: 'max',
  });
  await fc.assert(
    fc.property(kept, (edits) => {
      const before = edits.map((_, index) => `line ${index}`);
      const after = edits.flatMap(
        (edit, index) =>
          ({ keep: [before[index]], drop: [], insert: [`new ${index}`, before[index]] })[edit],
      );
      const { files } = diffOf({ a: `${before.join('\n')}\n` }, { a: `${after.join('\n')}\n` });
      expect(before.map((_, index) => followLine(files[0]?.hunks ?? [], index + 1))).toEqual(
        before.map((text) => after.indexOf(text) + 1 || undefined),
      );
    }),
    { numRuns: 30 },
  );
});
