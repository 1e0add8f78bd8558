import { STRANGER, numberedLines, sampleReview } from '@codeforge/testkit';
import { describe, expect, test } from '@jest/globals';
import { Reviewer, useForges } from './reviewer.js';

const fakes = useForges();

const file = (replaced = {}, top = '') =>
  top + numberedLines(100, { 50: 'divide(a, b)', ...replaced });
const BUG = { file: 'a', line: 50, description: 'Division by zero when b is 0.' };
const CLEAN = sampleReview();

describe.each(['github', 'gitlab'])('on %s', (type) => {
  async function flagged(finding = BUG) {
    const reviewer = new Reviewer(fakes[type], { a: numberedLines(100) }, { a: file() });
    await reviewer.round(sampleReview(finding));
    return reviewer;
  }
  const resolved = ({ pull }) => pull.comments.map(({ isResolved }) => isResolved);

  test.each([
    [
      'its line moves and the model rewords it',
      { a: file({}, 'new\n') },
      { line: 51, description: 'A zero divisor crashes.' },
    ],
    [
      'its line is edited and is still wrong',
      { a: file({ 50: 'divide(x, b)' }) },
      { description: 'Division by zero if b is 0.' },
    ],
    [
      'its file is renamed',
      { a: null, b: file({ 1: 'x' }) },
      { file: 'b', description: 'Unguarded.' },
    ],
    [
      'the model names it',
      { a: file({ 50: 'div(x)' }) },
      { repeats: 1, description: 'Other words altogether.' },
    ],
  ])('a finding is not posted again when %s', async (_, files, again) => {
    const reviewer = await flagged();
    await reviewer.round(sampleReview({ ...BUG, ...again }), files);
    expect([resolved(reviewer), reviewer.pull.summaries.length, reviewer.status]).toEqual([
      [false],
      1,
      'failure',
    ]);
  });

  test('a finding keeps its identity through a force-push onto a new base', async () => {
    const reviewer = await flagged();
    reviewer.pull.repo.commit('main', { a: `x\ny\n${numberedLines(100)}` });
    reviewer.pull.push({ a: file({ 90: 'more' }, 'x\ny\n') }, 'main');
    await reviewer.round(sampleReview({ ...BUG, line: 52, description: 'Reworded.' }));
    expect(resolved(reviewer)).toEqual([false]);
  });

  test.each([
    ['its line is changed', { 50: 'safeDivide(a, b)' }, CLEAN],
    ['a guard goes in above it', { 49: 'if (b)' }, CLEAN],
    ['the model says that a change elsewhere mends it', { 5: 'b ||= 1' }, { ...CLEAN, fixed: [1] }],
  ])('the thread is resolved and the block lifted when %s', async (_, replaced, answer) => {
    const reviewer = await flagged();
    expect(reviewer.pull.isBlocked).toBe(type === 'github');
    await reviewer.round(answer, { a: file(replaced) });
    expect([resolved(reviewer), reviewer.pull.isBlocked, reviewer.status]).toEqual([
      [true],
      false,
      'success',
    ]);
    expect(reviewer.summary).toMatch(/Approve[^]*\*\*Fixed:\*\* 1/);

    reviewer.pull.comments[0].isResolved = false;
    await reviewer.post();
    expect(resolved(reviewer)).toEqual([false]);
  });

  test.each([
    ['did not look at it', { 5: 'elsewhere' }, CLEAN],
    ['saw it, and did not call it mended', { 49: 'nearby' }, { ...CLEAN, fixed: [] }],
    ['saw its line edited, and did not either', { 50: 'divide(x, b)' }, { ...CLEAN, fixed: [] }],
  ])('a finding stays open and blocks when a later review %s', async (_, replaced, answer) => {
    const reviewer = await flagged();
    await reviewer.round(answer, { a: file(replaced) });
    expect(reviewer.prompts[1]).toContain('1. [major] a:50 Division by zero');
    expect([resolved(reviewer), reviewer.status, reviewer.pull.isApproved]).toEqual([
      [false],
      'failure',
      false,
    ]);
  });

  test('what a person resolved stays resolved, but hides no worse defect on its line', async () => {
    const reviewer = await flagged();
    reviewer.pull.comments[0].isResolved = true;
    await reviewer.round(sampleReview(BUG), { a: file({ 49: 'x' }) });
    expect([resolved(reviewer), reviewer.status, reviewer.pull.isBlocked]).toEqual([
      [true],
      'success',
      false,
    ]);

    await reviewer.round(
      sampleReview({ ...BUG, severity: 'critical', description: 'Leaks every password.' }),
      { a: file({ 49: 'y' }) },
    );
    expect([resolved(reviewer), reviewer.status]).toEqual([[true, false], 'failure']);
  });

  test('a nit on the line of a blocker does not take its place', async () => {
    const reviewer = await flagged();
    const nit = { ...BUG, severity: 'suggestion', description: 'Prefer single quotes.' };
    await reviewer.round(
      { ...sampleReview(nit), verdict: 'approve', fixed: [] },
      { a: file({ 49: 'x' }) },
    );
    expect([reviewer.places, reviewer.status]).toEqual([['a:50', 'a:50'], 'failure']);
  });

  test('a stranger lifts no block by resolving its thread', async () => {
    const reviewer = await flagged();
    Object.assign(reviewer.pull.comments[0], { isResolved: true, resolvedBy: STRANGER });
    await reviewer.post();
    expect([resolved(reviewer), reviewer.status]).toEqual([[true], 'failure']);
  });

  test('the same defect in a new place is a new finding', async () => {
    const reviewer = await flagged();
    await reviewer.round(sampleReview({ ...BUG, line: 10 }), { a: file({ 10: 'divide(a, b)' }) });
    expect(reviewer.places).toEqual(['a:50', 'a:10']);
  });

  test("a stranger's copy of our marker is not taken for our summary", async () => {
    const reviewer = await flagged();
    const copy = { id: 1, author: STRANGER, body: reviewer.summary, state: 'COMMENTED' };
    reviewer.pull.summaries.unshift({ ...copy });
    await reviewer.round({ ...CLEAN, summary: 'All is mended.' }, { a: file({ 50: 'safe' }) });
    expect(reviewer.pull.summaries[0]).toEqual(copy);
    expect(reviewer.summary).toContain('All is mended.');
  });

  test('an answer that is no review is never a pass, and closes nothing', async () => {
    const reviewer = await flagged();
    await reviewer.round('LGTM', { a: file({ 50: 'safe' }) });
    expect(reviewer.summary).toMatch(
      /^## The review did not finish[^]*LGTM[^]*The last review that finished/,
    );
    expect([resolved(reviewer), reviewer.pull.isApproved]).toEqual([[false], false]);

    await reviewer.round(CLEAN);
    // The unreadable answer was asked for twice.
    expect([reviewer.prompts.length, resolved(reviewer)]).toEqual([4, [true]]);
  });
});

describe('what is read, posted and blocks', () => {
  const open = (before, after) => new Reviewer(fakes.github, before, after);
  const MINOR = { file: 'a', line: 1, severity: 'minor' };

  test.each([
    [{ block_on: 'minor' }, { ...sampleReview(MINOR), verdict: 'approve' }, 'failure', 1],
    [{ block_on: 'never' }, sampleReview({ ...MINOR, severity: 'critical' }), 'success', 1],
    [{ min_severity: 'major' }, sampleReview(MINOR), 'success', 0],
    [{}, { ...sampleReview({ ...MINOR, severity: 'critical' }), verdict: 'approve' }, 'failure', 1],
    [{}, { ...CLEAN, verdict: 'request_changes' }, 'failure', 0],
  ])('the policy %j has its say (%#)', async (policy, answer, status, comments) => {
    const reviewer = open({ a: '1\n' }, { a: '2\n' });
    await reviewer.round(answer, undefined, { policy });
    expect([reviewer.status, reviewer.places.length, reviewer.pull.isApproved]).toEqual([
      status,
      comments,
      false,
    ]);
  });

  test('a change to ignored files alone asks no model, and approves nothing', async () => {
    const reviewer = open({ a: '1\n' }, { 'package-lock.json': '{}\n' });
    await reviewer.round(CLEAN);
    expect([reviewer.prompts, reviewer.status, reviewer.pull.isApproved]).toEqual([
      [],
      'success',
      false,
    ]);
    expect(reviewer.summary).toContain('`package-lock.json`: ignored');
  });

  test('moving a line within its file is a change, and so is taking a file out of the pull request', async () => {
    const reviewer = open(
      { a: numberedLines(9), b: '1\n' },
      { a: `check()\n${numberedLines(9)}`, b: 'guard()\n' },
    );
    await reviewer.round(CLEAN);
    await reviewer.round(CLEAN, { a: `${numberedLines(9)}check()\n` });
    await reviewer.round(CLEAN, { b: '1\n' });
    expect(reviewer.prompts).toEqual([
      expect.any(String),
      expect.stringContaining('10 +check()'),
      expect.stringContaining('-guard()'),
    ]);
  });

  test('what the budget left out is read in the next round', async () => {
    const reviewer = open({ x: '' }, { a: numberedLines(60), b: numberedLines(61, { 1: 'in b' }) });
    for (const isShown of [false, true]) {
      await reviewer.round(CLEAN, undefined, { budgetCharacters: 1000 });
      expect([reviewer.prompts.at(-1).includes('+in b'), reviewer.pull.isApproved]).toEqual([
        isShown,
        isShown,
      ]);
    }
  });

  test('a file that no budget holds is not read again until it changes, and is never approved', async () => {
    const reviewer = open({ x: '' }, { a: numberedLines(900) });
    for (const files of [undefined, undefined, { a: numberedLines(901) }])
      await reviewer.round(CLEAN, files, { budgetCharacters: 5000 });
    expect([reviewer.prompts.length, reviewer.pull.isApproved]).toEqual([2, false]);
    expect(reviewer.summary).toContain('only its start');
  });

  test('a second look at an approved commit leaves it approved', async () => {
    const reviewer = open({ a: '1\n' }, { a: '2\n' });
    await reviewer.round(CLEAN);
    await reviewer.round(CLEAN);
    expect([reviewer.prompts.length, reviewer.pull.isApproved]).toEqual([1, true]);
  });

  test('code flags a skipped test whatever the model says, until the skip is gone', async () => {
    const reviewer = open(
      { 'a.test.js': "test('sums', f);\n" },
      { 'a.test.js': "test.skip('sums', f);\n" },
    );
    await reviewer.round(CLEAN);
    await reviewer.round(CLEAN, { other: 'x\n' });
    expect([reviewer.places, reviewer.pull.isApproved]).toEqual([['a.test.js:1'], false]);
    await reviewer.round(CLEAN, { 'a.test.js': "test('sums', g);\n" });
    expect([reviewer.pull.comments[0].isResolved, reviewer.pull.isApproved]).toEqual([true, true]);
  });

  test.each([
    [
      '{"judgements":[{"number":1,"confirmed":false},{"number":2,"confirmed":true}]}',
      ['b:1'],
      'confirmed 1 of 2',
    ],
    [undefined, ['a:1', 'b:1'], 'unconfirmed'],
  ])('a second opinion of %s leaves %j', async (opinion, places, note) => {
    const reviewer = open({ a: '1\n', b: '1\n' }, { a: '2\n', b: '2\n' });
    await reviewer.round(sampleReview(MINOR, { ...MINOR, file: 'b' }), undefined, {
      askSecond: async () => opinion,
    });
    expect(reviewer.places).toEqual(places);
    expect(reviewer.summary).toContain(note);
  });
});
