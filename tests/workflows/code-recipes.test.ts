import { runWorkflow, sampleReview, startStack } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import {
  DEBT,
  NEW_TEST,
  PERF,
  PRICE,
  SCANNER,
  SHOP,
  SLOW,
  found,
  plan,
  rejection,
} from './small-shop.js';

let stack, api, model, github, gitlab;
beforeAll(async () => {
  stack = await startStack();
  ({ api, model, github, gitlab } = stack);
});
afterEach(() => expect([...github.violations, ...gitlab.violations]).toEqual([]));
afterAll(() => stack.close());

const run = (name, repo, params) =>
  runWorkflow(api, name, {
    repo_url: repo.cloneUrl,
    provider_key: repo.type,
    test_command: 'sh check.sh',
    ...params,
  });
const step = ({ steps }, name) => steps.find(({ step_name }) => step_name === name);
const changed = (pull) => pull.filesAt().map(({ path }) => path);
const read = (pull, path) => pull.repo.read(pull.headCommit, path).toString();
const told = (words) => model.requests.find(({ text }) => text.includes(words))?.text;
const does = (shell) => [{ shell }, { text: 'Done.' }];

/** Scripts each conversation by the first key found in its text. After those turns it claims success. */
function play(parts) {
  model.script(({ text }) => {
    const [, turns] = Object.entries(parts).find(([words]) => text.includes(words)) ?? [];
    return turns?.shift() ?? { text: 'All is well.' };
  });
}

test('tdd sees the tests fail, has a fresh agent pass them, and drops a refactoring that breaks them', async () => {
  const repo = github.createRepo(SHOP);
  play({
    'Write failing tests': [{ shell: NEW_TEST }, { text: 'My private reasoning.' }],
    'Make the new tests pass': does(PRICE),
    'Refactor the new': does('echo "price() { :; }" > src/price.sh'),
  });
  const done = await run('tdd', repo, { prompt: 'Price by quantity', cli: 'codex' });
  expect([done.error, step(done, 'red').result.exit_code]).toEqual([undefined, 1]);
  expect(told('Make the new tests pass')).toContain('wrong total');
  expect(told('Make the new tests pass')).not.toContain('My private reasoning.');
  expect(changed(repo.pulls[0])).toEqual(['src/price.sh', 'test/two.sh']);
  expect(read(repo.pulls[0], 'src/price.sh')).toContain('* 10');
  expect(repo.pulls[0].details.description).toMatch(/was left out[^]*`sh check.sh`: exit code 0/);
});

test.each([
  ['pass without an implementation', 'echo true > test/two.sh'],
  ['protected paths were changed: check.sh, test/two.sh', NEW_TEST],
])('tdd opens nothing when: %s', async (problem, tests) => {
  const repo = gitlab.createRepo(SHOP);
  play({
    'Write failing': does(tests),
    'Make the new': does('echo true | tee check.sh test/two.sh'),
  });
  const done = await run('tdd', repo, { prompt: 'Price by quantity', cli: 'codex' });
  expect([done.error, repo.pulls]).toEqual([expect.stringContaining(problem), []]);
});

test('squad merges its specialists, reports a conflict, has another agent fix a rejection, and saves its decisions', async () => {
  const repo = gitlab.createRepo({ ...SHOP, '.gitignore': '.codeforge\n' });
  play({
    'Lead a squad': [
      plan(['backend', 'Multiply'], ['tester', 'Test two'], ['writer', 'Describe it']),
    ],
    'Your part: Multiply': does(PRICE),
    'Your part: Test two': does(NEW_TEST),
    'Your part: Describe it': does('echo "# By the piece" > src/price.sh'),
    'their work was rejected': does('echo "By the piece" > README'),
    'what a squad made': [rejection, { structured: sampleReview() }],
  });
  const done = await run('squad', repo, {
    prompt: 'Sell several',
    cli: 'codex',
    review_cli: 'claude-code',
  });
  expect(done.error).toBeUndefined();
  const [pull] = repo.pulls;
  const note = `.codeforge/decisions/${done.id}.md`;
  expect(changed(pull)).toEqual([note, 'README', 'src/price.sh', 'test/two.sh']);
  expect(read(pull, note)).toBe('# Price by quantity\n\n- Prices are whole, $(touch owned) `id`\n');
  expect(pull.details.description).toContain(
    'A conflict in src/price.sh left out the work of squad-writer',
  );
  expect(told('Your part: Test two')).toContain('You look after tests');
  expect(told('their work was rejected')).toMatch(/You mend work that others wrote[^]*No docs\./);
  expect(told('their work was rejected')).not.toContain('Your part:');

  // A later run is told the decisions, and work that stays rejected is not published.
  play({
    'Lead a squad': [plan(['backend', 'Comment'])],
    'Your part': does('echo "# x" >> src/price.sh'),
    'what a squad made': [rejection],
  });
  const later = await run('squad', repo, {
    prompt: 'More',
    max_fixes: 0,
    cli: 'codex',
    source_branch: pull.details.headBranch,
  });
  expect(told('Lead a squad')).toContain('Prices are whole');
  expect([later.error, repo.pulls.length]).toEqual([
    expect.stringContaining('the reviewer rejected'),
    1,
  ]);
});

test("audit merges its folders' findings, and fixes only the severe one", async () => {
  const repo = github.createRepo(SHOP);
  play({
    'Audit the files at the top': found(),
    'Audit the folder src': found(['low', 'Terse'], ['medium', 'Ignores the count']),
    'Audit the folder test': found(['high', 'Ignores the count']),
    'Fix one finding': does(PRICE),
  });
  const done = await run('audit', repo, { focus: 'Error handling', fix: true });
  expect(done.error).toBeUndefined();
  expect(step(done, 'report').result.findings.map(({ severity }) => severity)).toEqual([
    'high',
    'low',
  ]);
  expect(told('Audit the folder src')).toContain('errors that are swallowed');
  expect(repo.pulls.map((pull) => [pull.details.title, changed(pull)])).toEqual([
    ['fix: Ignores the count', ['src/price.sh']],
  ]);
});

test('audit fails for a folder that it could not read or find, and keeps the other findings', async () => {
  const repo = gitlab.createRepo(SHOP);
  play({ 'Audit the folder src': found(['high', 'Ignores the count']) });
  const done = await run('audit', repo, { focus: 'typos', folders: 'test, src/', cli: 'codex' });
  expect(done.error).toContain('the audit did not cover test');
  expect(step(done, 'report').result).toMatchObject({
    findings: [{ severity: 'high' }],
    unread: ['test'],
  });
  expect((await run('audit', repo, { focus: 'typos', folders: 'scr' })).error).toMatch(
    /folders: .*scr/,
  );
});

test('sast-fix opens a pull request for the fix that holds, and none for a suppression or a finding that stays', async () => {
  const names = ['fixed', 'hidden', 'stays', 'minor'];
  const files = Object.fromEntries(names.map((name) => [`src/${name}.sh`, 'eval "$1"\n']));
  const repo = gitlab.createRepo({ ...SHOP, ...files, 'scan.sh': SCANNER });
  const vulnerabilities = names.map((name) => ({
    name: `Case ${name} $(touch owned) @all`,
    severity: name === 'minor' ? 'Medium' : 'Critical',
    identifiers: [{ value: 'eval' }],
    location: { file: `src/${name}.sh`, start_line: 1 },
  }));
  play({
    'Case fixed': does(`echo 'echo "$1"' > src/fixed.sh`),
    'Case hidden': does(`sed -i 's/$/ # nosemgrep/' src/hidden.sh`),
    'Case stays': does('echo "# safe" >> src/stays.sh'),
  });
  const done = await run('sast-fix', repo, {
    report: JSON.stringify({ vulnerabilities }),
    scan_command: 'sh scan.sh',
    cli: 'codex',
  });
  expect(step(done, 'fixes').result.failures.map(({ error }) => error)).toEqual([
    'step verified: it adds suppressions: src/hidden.sh: nosemgrep',
    'step gone: the scanner still finds eval in src/stays.sh',
  ]);
  expect([done.status, told('Case minor'), repo.pulls.map(changed)]).toEqual([
    'failed',
    undefined,
    [['src/fixed.sh']],
  ]);
  expect(repo.pulls[0].details.description).toContain('went from 1 to 0 in a new scan');
  expect(repo.pulls[0].details.title).toBe(
    'fix: Case fixed $(touch owned) @\u200Ball in src/fixed.sh',
  );
  expect((await run('sast-fix', repo, { report: '{"runs": [' })).error).toContain('is not JSON');
});

test('ratchet keeps the batches that lower the number, and no other', async () => {
  const repo = github.createRepo(DEBT);
  const batches = [
    'sed -i 1d src/debt',
    'echo d >> src/debt',
    'echo "b // @ts-ignore" > src/debt',
    'rm src/debt',
    ': > src/debt',
  ];
  model.script(batches.flatMap(does));
  const done = await run('ratchet', repo, {
    prompt: 'debts',
    measure_command: 'cat src/debt | wc -l',
    batches: 9,
    cli: 'codex',
  });
  expect(
    done.steps.filter(({ step_name }) => step_name.endsWith('.judge')).map(({ error }) => error),
  ).toEqual([
    undefined,
    'the number went from 2 to 3',
    'it adds suppressions: src/debt: @ts-ignore',
    'the measure broke: the command exited with 1',
    undefined,
  ]);
  expect(told('because the number went from 2 to 3')).toContain('It is 2,');
  expect([done.error, repo.pulls[0].details.title]).toEqual([
    undefined,
    'refactor: lower debts from 3 to 0',
  ]);
  expect(repo.git('rev-list', '--count', `main..${repo.pulls[0].headCommit}`)).toBe('2');
});

test('ratchet is not won by editing the measure', async () => {
  const repo = gitlab.createRepo(DEBT);
  play({ 'Lower the count': does('echo "echo 0" > count.sh') });
  const done = await run('ratchet', repo, {
    prompt: 'debts',
    measure_command: 'sh count.sh',
    batches: 1,
    cli: 'codex',
  });
  expect([done.error, repo.pulls]).toEqual([
    expect.stringContaining('protected paths were changed: count.sh'),
    [],
  ]);
});

test('perf-fix hands the profile to the agent, and opens a pull request with both figures', async () => {
  const repo = gitlab.createRepo(SLOW);
  model.script(does('echo "seq 50" > src/work.sh'));
  const done = await run('perf-fix', repo, {
    ...PERF,
    runs: 2,
    setup_command: "echo 'hot: work.sh' > built; echo 7",
    profile_command: 'cat built',
  });
  expect([done.error, changed(repo.pulls[0])]).toEqual([undefined, ['src/work.sh']]);
  expect(model.requests[0].text).toContain('hot: work.sh');
  expect(repo.pulls[0].details.description).toMatch(
    /gain of 75%[^]*Before \| 200 \| 200, 200[^]*After \| 50 \| 50, 50/,
  );
});

test.each([
  ['a gain at the threshold', 'seq 190', {}, { status: 'completed' }],
  ['a loss, where higher is better', 'seq 50', { better: 'higher' }, { status: 'completed' }],
  [
    'a benchmark that measures nothing',
    'exit 1',
    {},
    { error: expect.stringContaining('measured nothing') },
  ],
])('perf-fix opens nothing for %s', async (_, work, params, ending) => {
  const repo = github.createRepo(SLOW);
  model.script(does(`echo "${work}" > src/work.sh`));
  expect([
    await run('perf-fix', repo, { ...PERF, cli: 'codex', ...params }),
    repo.pulls,
  ]).toMatchObject([ending, []]);
});

test.each([
  ['the tests fail before any change', { test_command: 'false | cat' }],
  ['must be a number and nothing else', { benchmark_command: 'echo Error in line 3' }],
])('no agent is paid for when %s', async (problem, params) => {
  model.script([]);
  const done = await run('perf-fix', github.createRepo(SLOW), { ...PERF, ...params });
  expect([done.error, model.requests]).toEqual([expect.stringContaining(problem), []]);
});
