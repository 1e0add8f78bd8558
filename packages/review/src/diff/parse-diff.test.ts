import { TestRepo, changedFiles, numberedLines } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { findAnchor } from './anchor-findings.ts';
import { parseDiff } from './parse-diff.ts';
import { PAST_THE_BUDGET, presentDiff } from './present-diff.ts';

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

test('a finding is anchored under the names that models use, on lines of the diff only', () => {
  const { files } = diffOf(
    { 'old.js': numberedLines(200) },
    { 'old.js': null, 'é.js': `top\n${numberedLines(200)}` },
  );
  for (const file of ['é.js', './é.js', 'b/é.js', '/workspace/é.js', 'é.js'.normalize('NFD')]) {
    expect(findAnchor(files, { file, line: 3 })).toEqual({
      path: 'é.js',
      oldPath: 'old.js',
      newLine: 3,
      oldLine: 2,
    });
  }
  expect(findAnchor(files, { file: 'é.js', line: 108 })).toBeNull();
  expect(findAnchor(files, { file: 'other/é.js', line: 1 })).toBeNull();
});

test('the model is shown what can be read, and told by name what cannot', () => {
  const { files } = diffOf(
    { 'latin.txt': Buffer.from('caf\xe9\n', 'latin1'), 'run.sh': 'x\n' },
    {
      'big.json': 'x'.repeat(5000),
      'image.png': Buffer.from([0, 1, 2]),
      'latin.txt': Buffer.from('th\xe9\n', 'latin1'),
      lib: { mode: '160000', content: '1'.repeat(40) },
      'movie.mp4': 'version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 1\n',
      'run.sh': { mode: '100755', content: 'x\n' },
    },
  );
  const { text, omitted } = presentDiff(files, 1000);
  expect(text).toBe(
    '### latin.txt (modified)\n@@ -1 +1 @@\n      -caf\uFFFD\n    1 +th\uFFFD\n\n### run.sh (modified, mode 100644 → 100755)',
  );
  expect(omitted.map(({ path }) => path)).toEqual(['big.json', 'image.png', 'lib', 'movie.mp4']);
  expect(omitted[0].reason).toBe(PAST_THE_BUDGET);
});
