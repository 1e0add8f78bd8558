import { BOT, STRANGER, numberedLines, sampleReview, waitFor } from '@codeforge/testkit';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { Reviewer, useForges } from './reviewer.js';

const fakes = useForges();

const THREE_FILES = [
  { a: '1\n', b: '1\n', c: '1\n' },
  { a: '2\n', b: '2\n', c: '2\n' },
];
const THREE_FINDINGS = sampleReview(...['a', 'b', 'c'].map((file) => ({ file, line: 1 })));

describe.each(['github', 'gitlab'])('on %s', (type) => {
  const open = (before, after, options) => new Reviewer(fakes[type], before, after, options);
  const edit = (replaced, path = 'a') =>
    open({ [path]: numberedLines(200) }, { [path]: numberedLines(200, replaced) });

  test('a finding in the diff goes inline, and one outside goes in the summary, under any name', async () => {
    const path = '자료 폴더/R&D 메모.md';
    const reviewer = edit({ 5: 'new' }, path);
    const posted = await reviewer.round(
      sampleReview({ file: `./${path}`.normalize('NFD'), line: 5 }, { file: path, line: 108 }),
    );
    expect(posted).toMatchObject({
      url: expect.stringContaining(`${reviewer.pull.url}#`),
      commentsPosted: 1,
    });
    expect(reviewer.places).toEqual([`${path}:5`]);
    expect(reviewer.summary.match(/메모\.md:\d+/g)).toEqual(['메모.md:108']);
  });

  test('a quote moves a finding to its true line, and one that matches nothing is unverified', async () => {
    const reviewer = edit({ 5: '  const total = a - b;' });
    await reviewer.round(
      sampleReview(
        { file: 'a', line: 90, quote: '    5 +  const total =  a - b;' },
        { file: 'a', line: 5, quote: 'launchMissiles()', description: 'Imagined.' },
        { file: 'nowhere.js', line: 1, description: 'Misplaced.' },
        { file: 'a', line: 5, quote: 'line 5', description: 'Was needed.' },
      ),
    );
    expect(reviewer.places).toEqual(['a:5']);
    expect(reviewer.summary).toMatch(/Was needed\.[^]*### Unverified[^]*Imagined\.[^]*Misplaced\./);
  });

  test('a range over two hunks shrinks to one, and loses its suggestion block', async () => {
    const reviewer = edit({ 10: 'x', 40: 'y' });
    await reviewer.round(sampleReview({ file: 'a', line: 10, end_line: 40, replacement: 'z' }));
    expect(reviewer.pull.comments).toMatchObject([
      { line: 13, ...(type === 'github' && { startLine: 10 }) },
    ]);
    expect(reviewer.pull.comments[0].body).toContain('```\nz\n```');
  });

  test('a replacement arrives byte for byte, as a suggestion in the syntax of the forge', async () => {
    const replacement = '  say("@name", \'```\');\n/close';
    const reviewer = edit({ 5: 'first bad', 6: 'second bad' });
    await reviewer.round(
      sampleReview({ file: 'a', line: 5, end_line: 6, quote: 'first bad', replacement }),
    );
    const tag = type === 'github' ? 'suggestion' : 'suggestion:-1+0';
    expect(reviewer.pull.comments).toMatchObject([
      { line: 6, body: expect.stringContaining(`\n\`\`\`\`${tag}\n${replacement}\n\`\`\`\`\n`) },
    ]);
  });

  test('a replacement that begins with the line above its range is a plain block', async () => {
    const reviewer = edit({ 5: 'bad' });
    await reviewer.round(
      sampleReview({ file: 'a', line: 5, quote: 'bad', replacement: 'line 4\ngood' }),
    );
    expect(reviewer.pull.comments[0].body).toContain('\n```\nline 4\ngood\n```');
  });

  test('an unchanged line of a renamed file is taken', async () => {
    const reviewer = open(
      { old: numberedLines(40) },
      { old: null, new: `a\nb\nc\n${numberedLines(40)}` },
    );
    await reviewer.round(sampleReview({ file: 'new', line: 5 }));
    expect(reviewer.pull.comments).toMatchObject([
      { path: 'new', line: 5, ...(type === 'gitlab' && { oldLine: 2 }) },
    ]);
  });

  test('the 20 most severe go inline, and none is lost', async () => {
    const reviewer = open({ a: '' }, { a: numberedLines(25) });
    const findings = Array.from({ length: 25 }, (_, i) => ({
      file: 'a',
      line: i + 1,
      severity: i < 22 ? 'minor' : 'critical',
    }));
    await reviewer.round(sampleReview(...findings));
    expect([reviewer.places.length, ...reviewer.places.slice(0, 4)]).toEqual([
      20,
      'a:23',
      'a:24',
      'a:25',
      'a:1',
    ]);
    expect(reviewer.summary.match(/a:\d+/g)).toEqual(['a:18', 'a:19', 'a:20', 'a:21', 'a:22']);
  });

  test('a comment that the forge refuses moves to the summary for good, and the others are posted', async () => {
    const reviewer = open(...THREE_FILES);
    fakes[type].refusedPaths.add('a');
    await reviewer.round(THREE_FINDINGS);
    fakes[type].refusedPaths.clear();
    await reviewer.post();
    expect(reviewer.places).toEqual(['b:1', 'c:1']);
    expect(reviewer.pull.summaries).toMatchObject([{ body: expect.stringContaining('`a:1`') }]);
  });

  test('nothing is posted twice when writes are stored and then answered with 502', async () => {
    const reviewer = open(...THREE_FILES);
    const fault = {
      match: /^POST .*(reviews|discussions|notes)$/,
      status: 502,
      isStored: true,
      times: 99,
    };
    fakes[type].faults.push(fault);
    await expect(reviewer.round(THREE_FINDINGS)).rejects.toThrow('502');
    const posted = await waitFor('a try that has nothing left to write', () =>
      reviewer.post().catch(() => undefined),
    );
    fault.times = 0;
    expect([posted.commentsPosted, reviewer.places.length, reviewer.pull.summaries.length]).toEqual(
      [3, 3, 1],
    );
  });

  test('comments stay on the reviewed commit, which is not approved once another is pushed', async () => {
    const reviewer = open({ a: '1\n' }, { a: '2\n' });
    const reviewed = reviewer.pull.headCommit;
    await reviewer.review({
      ...sampleReview({ file: 'a', line: 1, severity: 'minor' }),
      verdict: 'approve',
    });
    reviewer.pull.push({ a: '0\n2\n' });
    await reviewer.post();
    expect(reviewer.pull.comments).toMatchObject([{ commit: reviewed, line: 1 }]);
    expect(reviewer.pull.isApproved).toBe(false);
  });

  test('odd files are named to the model and in the summary, the rest is reviewed, and nothing is approved', async () => {
    const reviewer = open(
      {
        'gone.png': Buffer.from([0, 1]),
        'latin.txt': Buffer.from('caf\xe9\n', 'latin1'),
        'run.sh': 'x\n',
      },
      {
        'gone.png': null,
        'new.bin': Buffer.from([0, 2, 3, 4]),
        'latin.txt': Buffer.from('th\xe9\n', 'latin1'),
        'run.sh': { mode: '100755', content: 'x\n' },
        'movie.mp4': 'version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 1\n',
        lib: { mode: '160000', content: '1'.repeat(40) },
      },
    );
    await reviewer.round(sampleReview());
    expect(reviewer.prompts[0]).toMatch(
      /\+th\uFFFD[^]*100644 → 100755[^]*gone\.png: binary[^]*lib: a submodule[^]*movie\.mp4: stored in Git LFS/,
    );
    expect(reviewer.summary).toMatch(
      /part of the change[^]*Not reviewed[^]*gone\.png[^]*lib[^]*movie\.mp4[^]*new\.bin/,
    );
    expect(reviewer.pull.isApproved).toBe(false);
  });

  test('301 files, 20,001 lines and a 400 KB line are reviewed from our own diff, source first', async () => {
    const many = Object.fromEntries(
      Array.from({ length: 301 }, (_, i) => [`src/${i}.js`, `file ${i}\n`]),
    );
    const reviewer = open(
      { a: '1\n' },
      { ...many, 'long.js': numberedLines(20_001), 'big.json': 'x'.repeat(400_000) },
    );
    await reviewer.round(
      sampleReview({ file: 'src/99.js', line: 1 }, { file: 'big.json', line: 1 }),
    );
    expect(reviewer.prompts[0].length).toBeLessThan(360_000);
    expect(reviewer.prompts[0]).toMatch(/\+line 15000\n[^]*\+file 300\n/);
    expect(reviewer.places).toEqual(['src/99.js:1']);
    expect(reviewer.summary).toMatch(
      /`big\.json:1`[^]*`big\.json`: past the size budget[^]*`long\.js`: only its start was read/,
    );
  });

  test('a review of any length fits, with a notice and its marker, and runs no command', async () => {
    const reviewer = open({ a: '1\n' }, { a: '2\n' });
    const long = `/approve\n\`\`\`\n${'/close <b>\n'.repeat(7000)}`;
    const findings = Array.from({ length: 400 }, (_, i) => ({
      file: i % 2 ? 'a' : 'b',
      line: 1,
      description: i < 2 ? long : `${i} ${long.slice(0, 1000)}`,
      suggestion: i < 2 ? long : 'Mend it.',
    }));
    await reviewer.round({ ...sampleReview(...findings), summary: long });
    expect(reviewer.summary.length).toBeLessThan(65_536);
    expect(reviewer.summary).toMatch(
      /cut: too long[^]*more, which do not fit[^]*<!-- codeforge:\w+ -->$/,
    );
  });

  test.each([
    [true, "a maintainer's clean change", {}, undefined],
    [true, 'one with a lockfile too', {}, undefined, { 'yarn.lock': 'x\n' }],
    [false, "a stranger's", { author: STRANGER, isFork: true }, undefined],
    [false, 'one in a repository that wants no approvals', {}, { approve: false }],
  ])('approval is %s for %s', async (isApproved, _, options, policy, files = {}) => {
    const reviewer = open({ a: '1\n' }, { a: '2\n', ...files }, options);
    await reviewer.round(sampleReview(), undefined, { policy });
    expect([reviewer.pull.isApproved, reviewer.status]).toEqual([isApproved, 'success']);
  });

  test('on any real diff, every planned comment is taken and no finding is lost', async () => {
    const name = fc.constantFrom('a.js', '폴더/b c.md', 'R&D"\\.txt');
    const content = fc
      .array(fc.constantFrom('a', 'b', 'c', '', '}', '@@ -1 +1 @@', 'x\r'), {
        maxLength: 30,
        size: 'max',
      })
      .map((lines) => lines.join('\n'));
    const finding = fc.record(
      {
        file: name,
        line: fc.nat(32),
        end_line: fc.nat(32),
        quote: fc.constantFrom('a', '}', 'nowhere'),
        replacement: fc.constantFrom('z', '```'),
      },
      { requiredKeys: ['file', 'line'] },
    );
    const trees = [fc.dictionary(name, content), fc.dictionary(name, fc.option(content))];
    await fc.assert(
      fc.asyncProperty(
        ...trees,
        fc.array(finding, { minLength: 4, maxLength: 12 }),
        async (before, after, findings) => {
          const reviewer = open({ ...before, keep: '1\n' }, { ...after, keep: '2\n' });
          await reviewer.review(
            sampleReview(
              ...findings.map((fields, i) => ({ ...fields, description: `Finding ${i}.` })),
            ),
          );
          const planned = reviewer.memory.findings.filter(({ isInline }) => isInline);
          await reviewer.post();
          expect(reviewer.pull.comments).toHaveLength(planned.length);
          const posted = [
            reviewer.summary,
            ...reviewer.pull.comments.map(({ body }) => body),
          ].join();
          expect(
            posted.match(/Finding \d+\./g).toSorted((a, b) => a.slice(8) - b.slice(8)),
          ).toEqual(findings.map((_, i) => `Finding ${i}.`));
        },
      ),
      { numRuns: 20 },
    );
  });
});

test('on GitHub, a blocker in a pull request of our own is a comment, with its findings', async () => {
  const reviewer = new Reviewer(fakes.github, ...THREE_FILES, { author: BOT });
  await reviewer.round(THREE_FINDINGS);
  expect([
    reviewer.pull.summaries.map(({ state }) => state),
    reviewer.places.length,
    reviewer.status,
  ]).toEqual([['COMMENTED'], 3, 'failure']);
});

test("GitLab's diff versions are waited for, and done without where they cannot be read", async () => {
  const { gitlab } = fakes;
  const reviewer = new Reviewer(gitlab, ...THREE_FILES);
  gitlab.isDiffLagging = true;
  gitlab.requests.length = 0;
  const posting = reviewer.round(THREE_FINDINGS);
  await waitFor(
    'a second look',
    () => gitlab.requests.filter((call) => call.endsWith('/versions')).length > 1,
  );
  gitlab.isDiffLagging = false;
  expect((await posting).commentsPosted).toBe(3);

  const blind = new Reviewer(gitlab, ...THREE_FILES);
  gitlab.faults.push({ match: /versions$/, status: 404 });
  await blind.round(THREE_FINDINGS);
  expect(blind.summary.match(/`\w:1`/g)).toHaveLength(3);
});
