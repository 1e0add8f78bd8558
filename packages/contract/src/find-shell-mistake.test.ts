import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { findShellMistake } from './find-shell-mistake.ts';

/** Every script looks for a word that its input has, so a check that works fails. */
const passes = (script) =>
  spawnSync('bash', ['--norc', '-eo', 'pipefail', '-c', script], {
    input: 'TODO\n',
    env: { PATH: process.env.PATH },
  }).status === 0;

test.each([
  ['# grep -qv TODO', 'only a comment'],
  ['! grep -q TODO\ntrue', 'bash goes on'],
  ['! grep -q TODO\n\n# next\n! false', 'bash goes on'],
  ['! grep -q TODO; true', 'bash goes on'],
  ['cd /; ! grep -q TODO\ntrue', 'bash goes on'],
  ['cd / && ! grep -q TODO\ntrue', 'bash goes on'],
  ['! grep -q TODO\ncat <<END\ntext\nEND', 'bash goes on'],
  ['! grep -q “TODO”', 'curly quote'],
  ['! grep -q\u00A0TODO', 'no-break space'],
])('%j passes in bash when it should fail, and is refused', (script, mistake) => {
  expect(passes(script)).toBe(true);
  expect(findShellMistake(script)).toContain(mistake);
});

test.each([
  '! grep -q TODO',
  '! grep -q TODO;',
  'true\n! grep -q TODO # the end\n# really',
  '! grep -q TODO && true',
  '! grep -q TODO &&\n  true',
  '! grep -q TODO || exit 1\ntrue',
  '! grep -q TODO || { echo found; exit 1; }\ntrue',
  '! grep -q \\\n  TODO',
  '! cat |\n  grep -q TODO',
  '! grep -qE "TODO|“x”;\n! y"',
  '! { cat; true; }',
  '! {\n  cat\n}',
  'case a in\n  a) true\n  ! grep -q TODO ;;\n  b) true ;;\nesac',
  '! grep -q TODO\n[ "$?" = 0 ]',
  '! (cd /; grep -q TODO)',
  '! grep -q "$(cd /; echo TODO)"',
  'if ! grep -q TODO; then true; else false; fi\ntrue',
  'if true && ! grep -q TODO\nthen true; else false; fi\ntrue',
  'if true; then\n  ! grep -q TODO\nfi',
  '[ ! -d / ]\ntrue',
  '[[ -d / && ! -d / ]]\ntrue',
  '! grep -q TODO; exit $?',
  'cat <<END\n! text\nmore\nEND\nfalse',
])('%j fails in bash as it should, and is taken', (script) => {
  expect(passes(script)).toBe(false);
  expect(findShellMistake(script)).toBeUndefined();
});
