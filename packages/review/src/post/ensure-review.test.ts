import { randomUUID } from 'node:crypto';
import { connectForge } from '@codeforge/forge';
import { BOT, numberedLines, sampleReview, startFakeForge, waitFor } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { ensureReview, findAnchor, parseDiff, parseReview, presentDiff } from '../index.ts';

const fakes = {};
beforeAll(async () => {
  for (const type of ['github', 'gitlab']) fakes[type] = await startFakeForge(type);
});
afterEach(() =>
  expect(Object.values(fakes).flatMap((fake) => fake.violations.splice(0))).toEqual([]),
);
afterAll(() => Promise.all(Object.values(fakes).map((fake) => fake.close())));

const openPull = (type, before, after, options) =>
  fakes[type].createRepo(before).openPull(after, options);

/** Reviews the pull request as it is now, and gives the function that posts that review. */
function prepare(pull, answer) {
  const { repo, number, headCommit } = pull;
  const files = parseDiff(repo.gitBytes(['diff', '-M', `main...${headCommit}`]).toString());
  const review = {
    ...parseReview(JSON.stringify(answer)),
    reviewed_by: 'cli:model',
    duration_seconds: 1,
  };
  const change = {
    headCommit,
    anchors: review.issues.map((f) => findAnchor(files, f)),
    omitted: presentDiff(files).omitted,
  };
  const access = { token: BOT.token, fetch, signal: new AbortController().signal };
  const forge = connectForge({ host: fakes[repo.type].host, path: repo.path }, access);
  const post = { id: randomUUID(), number, review, change };
  return () => ensureReview(forge, post);
}

const places = (pull) => pull.comments.map(({ path, line }) => `${path}:${line}`);
const THREE_FILES = [
  { a: '1\n', b: '1\n', c: '1\n' },
  { a: '2\n', b: '2\n', c: '2\n' },
];
const THREE_FINDINGS = sampleReview(...['a', 'b', 'c'].map((file) => ({ file, line: 1 })));

describe.each(['github', 'gitlab'])('on %s', (type) => {
  test('a finding in the diff goes inline, and one outside goes in the summary with its place', async () => {
    const path = '자료 폴더/R&D 메모.md';
    const pull = openPull(
      type,
      { [path]: numberedLines(200) },
      { [path]: numberedLines(200, { 5: 'new' }) },
    );
    const posted = await prepare(
      pull,
      sampleReview({ file: path, line: 5 }, { file: path, line: 108 }),
    )();
    expect(posted).toEqual({ url: expect.stringContaining(`${pull.url}#`), commentsPosted: 1 });
    expect(places(pull)).toEqual([`${path}:5`]);
    expect(pull.comments[0].body).toContain('[MAJOR]');
    expect(pull.summaries.map(({ body }) => body.match(/메모\.md:\d+/g))).toEqual([
      ['메모.md:108'],
    ]);
  });

  test('an unchanged line of a renamed file is taken', async () => {
    const pull = openPull(
      type,
      { old: numberedLines(40) },
      { old: null, new: `a\nb\nc\n${numberedLines(40)}` },
    );
    await prepare(pull, sampleReview({ file: 'new', line: 5 }))();
    expect(pull.comments).toMatchObject([
      { path: 'new', line: 5, ...(type === 'gitlab' && { oldLine: 2 }) },
    ]);
  });

  test('the 20 most severe go inline, and none is lost', async () => {
    const pull = openPull(type, { a: '' }, { a: numberedLines(25) });
    const findings = Array.from({ length: 25 }, (_, i) => ({
      file: 'a',
      line: i + 1,
      severity: i < 22 ? 'minor' : 'critical',
    }));
    await prepare(pull, sampleReview(...findings))();
    expect(pull.comments).toHaveLength(20);
    expect(places(pull).slice(0, 4)).toEqual(['a:23', 'a:24', 'a:25', 'a:1']);
    expect(pull.summaries[0].body.match(/a:\d+/g)).toEqual([
      'a:18',
      'a:19',
      'a:20',
      'a:21',
      'a:22',
    ]);
  });

  test('a comment that the forge refuses moves to the summary, and the others are posted', async () => {
    const pull = openPull(type, ...THREE_FILES);
    fakes[type].refusedPaths.add('a');
    await prepare(pull, THREE_FINDINGS)();
    fakes[type].refusedPaths.clear();
    expect(places(pull)).toEqual(['b:1', 'c:1']);
    expect(pull.summaries).toMatchObject([{ body: expect.stringContaining('`a:1`') }]);
  });

  test('nothing is posted twice when writes are stored and then answered with 502', async () => {
    const pull = openPull(type, ...THREE_FILES);
    const post = prepare(pull, THREE_FINDINGS);
    const fault = { match: /^POST/, status: 502, isStored: true, times: 99 };
    fakes[type].faults.push(fault);
    await expect(post()).rejects.toThrow('502');
    const posted = await waitFor('a try that has nothing left to write', () =>
      post().catch(() => undefined),
    );
    fault.times = 0;
    expect([posted.commentsPosted, pull.comments.length, pull.summaries.length]).toEqual([3, 3, 1]);
  });

  test('comments stay on the reviewed commit when another is pushed meanwhile', async () => {
    const pull = openPull(type, { a: '1\n' }, { a: '2\n' });
    const reviewed = pull.headCommit;
    const post = prepare(pull, sampleReview({ file: 'a', line: 1 }));
    pull.push({ a: '0\n2\n' });
    await post();
    expect(pull.comments).toMatchObject([{ commit: reviewed, line: 1 }]);
  });

  test('a file that the forge shows no diff for gets its finding in the summary', async () => {
    const pull = openPull(type, { a: '1\n' }, { a: '2\n', 'big.json': 'x'.repeat(400_000) });
    await prepare(pull, sampleReview({ file: 'big.json', line: 1 }, { file: 'a', line: 1 }))();
    expect(places(pull)).toEqual(['a:1']);
    expect(pull.summaries[0].body).toMatch(/`big\.json:1`[^]*Not reviewed[^]*`big\.json`/);
  });

  test('a review of any length fits, with a notice and its marker, and runs no command', async () => {
    const pull = openPull(type, { a: '1\n' }, { a: '2\n' });
    const long = `/approve\n\`\`\`\n${'/close <b>\n'.repeat(7000)}`;
    const findings = Array.from({ length: 400 }, () => ({
      file: 'a',
      line: 1,
      description: long,
      suggestion: long,
    }));
    await prepare(pull, { ...sampleReview(...findings), summary: long })();
    const [{ body }] = pull.summaries;
    expect(body.length).toBeLessThan(65_536);
    expect(body).toMatch(/cut: too long[^]*more, which do not fit[^]*<!-- codeforge:\w+ -->$/);
  });

  test('an answer that is no review is posted as one that did not finish', async () => {
    const pull = openPull(type, { a: '1\n' }, { a: '2\n' });
    await prepare(pull, 'LGTM')();
    expect(pull.summaries[0].body).toContain('The review did not finish');
    expect(pull.summaries[0].state).not.toBe('APPROVED');
  });
});

describe("GitHub's verdict", () => {
  test.each([
    ['APPROVED', "a maintainer's clean change", {}, sampleReview()],
    ['COMMENTED', "a stranger's clean change", { isFork: true }, sampleReview()],
    [
      'COMMENTED',
      'an approval that lists a major defect',
      {},
      { ...THREE_FINDINGS, verdict: 'approve' },
    ],
    ['CHANGES_REQUESTED', 'a defect', {}, THREE_FINDINGS],
    ['COMMENTED', 'a defect in our own pull request', { author: BOT }, THREE_FINDINGS],
  ])('is %s for %s', async (state, _, options, answer) => {
    const pull = openPull('github', ...THREE_FILES, options);
    await prepare(pull, answer)();
    expect(pull.summaries).toMatchObject([{ state }]);
    expect(pull.comments).toHaveLength(answer.issues.length);
  });

  test('is no approval where a changed file could not be shown', async () => {
    const pull = openPull('github', { 'a.js': '1\n' }, { 'a.js': '2\0\n' });
    await prepare(pull, sampleReview())();
    expect(pull.summaries).toMatchObject([
      { state: 'COMMENTED', body: expect.stringContaining('part of the change') },
    ]);
  });

  test('is no approval once a commit has been pushed that was not reviewed', async () => {
    const pull = openPull('github', ...THREE_FILES);
    const post = prepare(pull, sampleReview());
    pull.push({ a: '3\n' });
    await post();
    expect(pull.summaries).toMatchObject([{ state: 'COMMENTED' }]);
  });
});

describe("GitLab's diff versions", () => {
  test('are waited for', async () => {
    const { gitlab } = fakes;
    const pull = openPull('gitlab', ...THREE_FILES);
    gitlab.isDiffLagging = true;
    gitlab.requests.length = 0;
    const posting = prepare(pull, THREE_FINDINGS)();
    await waitFor(
      'a second look',
      () => gitlab.requests.filter((call) => call.endsWith('/versions')).length > 1,
    );
    gitlab.isDiffLagging = false;
    expect((await posting).commentsPosted).toBe(3);
  });

  test('are done without, where they cannot be read', async () => {
    const pull = openPull('gitlab', ...THREE_FILES);
    fakes.gitlab.faults.push({ match: /versions$/, status: 404 });
    expect((await prepare(pull, THREE_FINDINGS)()).commentsPosted).toBe(0);
    expect(pull.summaries[0].body.match(/`\w:1`/g)).toHaveLength(3);
  });
});
