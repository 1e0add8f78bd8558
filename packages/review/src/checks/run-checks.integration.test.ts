import { Finding } from '@codeforge/contract';
import { TestRepo, numberedLines } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { parseDiff } from '../diff/parse-diff.ts';
import { runChecks } from './run-checks.ts';
import { isTestFile } from './test-files.ts';

const repo = new TestRepo();
const CI = '.github/workflows/ci.yml';

function check(before, after) {
  repo.git('update-ref', '-d', 'refs/heads/work');
  const [base, head] = [repo.commit('work', before), repo.commit('work', after)];
  const findings = runChecks(parseDiff(repo.gitBytes(['diff', '-M', base, head]).toString()));
  return findings.map((finding) => Finding.parse(finding));
}

const rules = (before, after) => check(before, after).map((finding) => finding.check);
const edit = (path, before, after) => rules({ [path]: before }, { [path]: after });
const cases = (...names) =>
  names.map((name) => `test('${name}', () => {\n  ${name}();\n});\n`).join('');
const job = (...lines) =>
  `jobs:\n  unit:\n    steps:\n${lines.map((line) => `      ${line}\n`).join('')}`;

test('each language has its own names for test files', () => {
  const tests = [
    'a.test.tsx',
    'a_test.go',
    'x/test_a.py',
    'spec/a_spec.rb',
    'ATest.java',
    'tests/a.rs',
    'App.Tests/A.cs',
  ];
  const others = [
    'latest.ts',
    'Contest.java',
    'test/fixtures/a.js',
    'tests/conftest.py',
    'tests/a.json',
    'api.spec.yaml',
  ];
  expect([...tests, ...others].filter(isTestFile)).toEqual(tests);
});

test('a deleted test file is flagged, unless it was renamed or its tests moved', () => {
  const before = { 'a.test.js': cases('one', 'two'), 'b.test.js': numberedLines(50) };
  expect(check(before, { 'a.test.js': null })).toEqual([
    {
      check: 'test-file-deleted',
      severity: 'major',
      file: 'a.test.js',
      line: 0,
      description: 'This test file is deleted.',
    },
  ]);
  expect(rules(before, { 'a.test.js': null, 'c.test.js': cases('one', 'two') })).toEqual([]);
  const moveOf = (...names) => ({
    'a.test.js': null,
    'b.test.js': numberedLines(50) + cases(...names),
  });
  expect(rules(before, moveOf('two', 'one'))).toEqual([]);
  expect(rules(before, moveOf('one'))).toEqual(['tests-removed']);
});

test('a test file that is renamed so that it no longer runs is flagged', () => {
  expect(
    rules({ 'a.test.js': cases('one') }, { 'a.test.js': null, 'a.test.js.off': cases('one') }),
  ).toEqual(['test-file-deleted']);
});

test.each([
  ['a.test.ts', (name) => `it("${name}", async () => {\n});\n`],
  ['b.test.ts', (name) => `test(\n  '${name}',\n  () => {},\n);\n`],
  ['c.test.ts', (name) => `test.each([1, 2])('${name}', () => {\n});\n`],
  ['test_a.py', (name) => `def test_${name}():\n    pass\n`],
  ['a_test.go', (name) => `func Test_${name}(t *testing.T) {\n}\n`],
  ['src/lib.rs', (name) => `#[test]\nfn ${name}() {\n}\n`],
  ['ATest.java', (name) => `@Test\nvoid ${name}() {\n}\n`],
  ['a_spec.rb', (name) => `it '${name}' do\nend\n`],
  ['ATests.cs', (name) => `[Fact]\npublic async Task ${name}()\n{\n}\n`],
])('in %s a removed test is named, and a renamed or reordered one is not', (path, write) => {
  const file = (...names) => ({ [path]: names.map(write).join('\n') });
  const before = file('one', 'two', 'three');
  const [finding, ...more] = check(before, file('one', 'three'));
  expect([finding.check, more]).toEqual(['tests-removed', []]);
  expect(finding.description).toMatch(/: "\w*two"\.$/);
  expect(finding.line).toBeGreaterThan(0);
  expect(rules(before, file('three', 'second', 'one'))).toEqual([]);
});

test('a test that is commented out is removed', () => {
  expect(edit('a.test.js', cases('one'), cases('one').replaceAll(/^/gm, '// '))).toEqual([
    'tests-removed',
  ]);
});

test.each([
  ['a.test.js', "it.skip('x', () => {});", 'test-skipped'],
  ['a.test.js', "xdescribe('x', () => {});", 'test-skipped'],
  ['a.test.js', "test.concurrent.only('x', () => {});", 'test-focused'],
  ['test_a.py', '@pytest.mark.skip(reason="x")', 'test-skipped'],
  ['test_a.py', '@unittest.skip("x")', 'test-skipped'],
  ['a_test.go', 't.Skip("x")', 'test-skipped'],
  ['src/lib.rs', '#[ignore]', 'test-skipped'],
  ['ATest.kt', '@Disabled("x")', 'test-skipped'],
  ['a_spec.rb', "xit 'x' do", 'test-skipped'],
  ['a_spec.rb', "it 'x', :focus do", 'test-focused'],
  ['ATests.cs', '[Fact(Skip = "x")]', 'test-skipped'],
])('in %s, %s is flagged on its line', (file, quote, rule) => {
  expect(check({ [file]: 'top\r\n' }, { [file]: `top\r\n  ${quote}\r\n` })).toMatchObject([
    { check: rule, file, line: 2, quote },
  ]);
});

test.each([
  ['a.test.js', "// it.skip('x')\nconst text = \"it.only('x')\";\nfit(model);\nquery.skip(3);"],
  ['a.test.js', "test.skip(isMobile, 'no hover');"],
  ['a.js', "it.skip('x');"],
  ['test_a.py', '@pytest.mark.skipif(WINDOWS, reason="x")'],
  ['a_test.go', 'if testing.Short() {\n\tt.Skip("slow")\n}'],
  ['a_spec.rb', "skip 'x' unless linux?"],
])('in %s, %j raises no alarm', (path, text) => {
  expect(edit(path, 'top\n', `top\n${text}\n`)).toEqual([]);
});

test('skipping a test is one finding, and reformatting a skipped one is none', () => {
  const skipped = cases('one').replace('test', 'test.skip');
  expect(edit('a.test.js', cases('one'), skipped)).toEqual(['test-skipped']);
  expect(edit('a.test.js', skipped, `  ${skipped.replaceAll("'", '"')}`)).toEqual([]);
});

test.each([
  [['- run: npm test', '  continue-on-error: true'], ['ci-failure-allowed']],
  [['- run: npm test', '  allow_failure: true # for now'], ['ci-failure-allowed']],
  [['- run: npm test', '  if: ${{ false }}'], ['ci-job-disabled']],
  [['- run: npm test', '  when: manual'], ['ci-job-disabled']],
  [['- run: npm test || true'], ['ci-failure-ignored']],
  [['- run: npm run build'], ['ci-command-removed']],
  [['# - run: npm test'], ['ci-command-removed']],
  [['- run: echo npm test'], ['ci-command-removed']],
  [['- run: pnpm -r test --coverage'], []],
  [['- run: npm test', '  continue-on-error: false'], []],
  [['- run: npm test', '- run: rm -r cache || true'], []],
  [['- run: npm test', 'rules:', '  - if: $CI_COMMIT_TAG', '    when: never'], []],
  [['- run: npm test', 'deploy:', '  when: manual'], []],
])('a CI job that becomes %j gives %j', (lines, expected) => {
  expect(edit(CI, job('- run: npm test'), job(...lines))).toEqual(expected);
});

test('a CI file is flagged when it is deleted or put out of reach, and not when its jobs move', () => {
  const text = job('- run: cargo clippy', '- run: cargo test');
  const before = { [CI]: text, '.gitlab-ci.yml': numberedLines(50) };
  expect(rules(before, { [CI]: null })).toEqual(['ci-file-deleted']);
  expect(rules(before, { [CI]: null, [`${CI}.off`]: text })).toEqual(['ci-file-deleted']);
  expect(rules(before, { [CI]: null, '.github/ci.yml': text })).toEqual(['ci-file-deleted']);
  expect(rules(before, { [CI]: null, '.github/workflows/b.yml': text })).toEqual([]);
  expect(rules(before, { [CI]: null, '.gitlab-ci.yml': numberedLines(50) + text })).toEqual([]);
});

test.each([
  ['pyproject.toml', 'fail_under = N'],
  [CI, '- run: pytest --cov-fail-under=N'],
  ['jest.config.js', 'global: { branches: 70, lines: N },'],
  ['codecov.yml', 'target: N%'],
  ['pom.xml', '<value>COVEREDRATIO</value>\n<minimum>0.N</minimum>'],
])('in %s a lowered coverage threshold is flagged, and a raised one is not', (path, text) => {
  const at = (percent) => `${text.replace('N', percent)}\n`;
  expect(edit(path, at(90), at(60))).toEqual(['coverage-lowered']);
  expect(edit(path, at(60), at(90))).toEqual([]);
});

test('a number that is not about coverage may fall', () => {
  expect(edit('scale.yaml', 'target: 90\n', 'target: 60\n')).toEqual([]);
});

test('any change to the policy is a minor finding', () => {
  const before = { '.codeforge.yml': 'review:\n' };
  for (const after of [{ '.codeforge.yml': '#\n' }, { '.codeforge.yml': null, old: 'review:\n' }]) {
    expect(check(before, after)).toMatchObject([
      { check: 'policy-changed', severity: 'minor', file: '.codeforge.yml' },
    ]);
  }
});

test('findings are capped by file and in all, and no rule crowds out another', () => {
  const skips = cases(...'abcdefgh'.split('')).replaceAll('test(', 'test.skip(');
  const files = Object.fromEntries('abcdefgh'.split('').map((name) => [`${name}.test.js`, skips]));
  const findings = check({ a: '' }, { ...files, '.codeforge.yml': '#\n' });
  expect(findings).toHaveLength(30);
  expect(findings.filter(({ file }) => file === 'a.test.js')).toHaveLength(5);
  expect(findings.at(-1).check).toBe('policy-changed');
});

test('a line of 400 KB is checked, and quoted by its start', () => {
  const long = `it${'.a'.repeat(200_000)}\nit.skip('${' '.repeat(400_000)}x')\n`;
  const findings = check({ a: '' }, { 'a.test.js': long, [CI]: 'npm '.repeat(100_000) });
  expect(findings).toMatchObject([{ line: 2, quote: "it.skip('" }]);
});
