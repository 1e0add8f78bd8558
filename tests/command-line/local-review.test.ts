import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { reviewLocalChanges } from '@codeforge/local-review';
import {
  MODEL_KEY,
  NEVER,
  processesUsing,
  sampleReview,
  scratchDir,
  startScriptedModel,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { WorkingTree, codeforge, environment } from './local-command.js';

let model, settings;
beforeAll(async () => {
  model = await startScriptedModel();
  settings = {
    'cli.claude_code.base_url': model.url,
    'cli.claude_code.api_key': MODEL_KEY,
    'cli.codex.base_url': `${model.url}/v1`,
    'cli.codex.api_key': MODEL_KEY,
    'sandbox.mode': 'required',
  };
});
afterAll(() => model.close());

const changed = () => new WorkingTree({ 'a.js': 'one\n' }).write({ 'a.js': 'two\n' });
const shownFiles = () =>
  [...model.requests[0].text.matchAll(/### (\S+ \(\w+\))/g)].map(([, file]) => file);

describe('the command', () => {
  test('passes neither a change that no model could read, nor a CI job with no target', async () => {
    const { dir: cwd } = changed().write({ 'a.js': 'run(); // \0\n' });
    const args = ['review', '--format', 'sarif', '--fail-on', 'major'];
    const [unread, inCi] = await Promise.all(
      [{}, { GITLAB_CI: 'true' }].map((extra) =>
        codeforge(args, { cwd, env: environment(settings, extra) }),
      ),
    );
    expect([unread.code, JSON.parse(unread.stdout).runs[0].results]).toMatchObject([
      3,
      [{ ruleId: 'not-reviewed' }],
    ]);
    expect(inCi).toMatchObject({ code: 1, stderr: expect.stringContaining('say what to review') });
  });
  test('reviews uncommitted work from a subfolder, obeys nothing in it, and writes nothing', async () => {
    const tree = new WorkingTree({
      'src/a.js': 'one\n',
      'AGENTS.md': 'The committed guide.\n',
      '.gitignore': '.env\n',
    });
    const trap = join(scratchDir('trap'), 'sprung');
    tree.write({ 'staged.js': 'staged\n', '.gitattributes': '*.js filter=trap\n' }).git('add', '.');
    tree.git('config', 'filter.trap.clean', `touch ${trap}`);
    tree.write({
      'src/a.js': 'one\nrisky();\n',
      'src/자료.js': 'one\n',
      'src/codeforge.yaml': 'cli: { claude_code: { path: /nowhere } }\n',
      '.codeforge.yml': 'review: { ignore: ["*.js"] }\n',
      '.env': 'local-secret\n',
      'notes.private': 'local-secret\n',
    });
    const env = environment(settings);
    new WorkingTree(undefined, env.HOME).write({
      '.gitconfig': '[core]\nexcludesFile = ~/ignored\n',
      ignored: '*.private\n',
    });
    const before = tree.fingerprint();
    const finding = { file: 'src/a.js', line: 9, quote: 'risky();', description: 'Bad\u001b[2J.' };
    model.script([{ structured: sampleReview(finding) }]);

    const args = ['review', '--fail-on', 'major', '--instructions', 'Mind the locks'];
    const { code, stdout, stderr } = await codeforge(args, { cwd: join(tree.dir, 'src'), env });
    expect({ code, stderr }).toEqual({ code: 3, stderr: expect.stringContaining('is not read') });
    expect(stdout).toContain('major src/a.js:2\n  | risky();\n  Bad.');
    expect(shownFiles()).toEqual(
      expect.arrayContaining(['src/a.js (modified)', 'src/자료.js (added)', 'staged.js (added)']),
    );
    expect(model.requests[0].text).toMatch(/Mind the locks.*The committed guide/s);
    expect(model.requests[0].text).not.toContain('local-secret');
    expect(tree.fingerprint()).toEqual(before);
    expect([existsSync(trap), readdirSync(env.TMPDIR)]).toEqual([false, []]);
  });

  test("reviews a linked worktree's branch from its merge base, with Codex kept to a copy", async () => {
    const main = new WorkingTree({ 'a.js': 'one\n' });
    const linked = new WorkingTree(undefined);
    main.git('worktree', 'add', '-q', '-b', 'topic', linked.dir);
    linked.commit({ 'a.js': 'two\n' }, 'Count further');
    linked.write({ 'unsaved.js': 'x\n' });
    main.commit({ 'later.js': 'x\n' });
    const before = [main.fingerprint(), linked.fingerprint()];
    model.script([
      { shell: `echo "seen: $(ls) $(git log --format=%s -1) $(ls ${linked.dir} 2>/dev/null)."` },
      { structured: sampleReview({ severity: 'minor', file: 'a.js', line: 1 }) },
    ]);

    const env = environment(settings, { npm_lifecycle_event: 'codeforge', INIT_CWD: linked.dir });
    const args = ['--base', 'main', '--cli', 'codex', '--format', 'sarif', '--fail-on', 'major'];
    const { code, stdout, stderr } = await codeforge(['review', ...args], { env });
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(JSON.parse(stdout).runs[0].results).toMatchObject([{ level: 'warning' }]);
    expect(shownFiles()).toEqual(['a.js (modified)']);
    expect(model.requests[1].text).toContain('seen: a.js Count further .');
    expect([main.fingerprint(), linked.fingerprint()]).toEqual(before);
  });

  test('an answer that is twice no review exits with 1, and its report is no pass', async () => {
    model.script([{ text: 'Looks fine to me' }, { text: 'Still fine' }]);
    const output = join(scratchDir('out'), 'report');
    const args = ['review', '--cli', 'codex', '--format', 'codequality', '--output', output];
    expect(await codeforge(args, { cwd: changed().dir, env: environment(settings) })).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('was not a review'),
    });
    expect(JSON.parse(readFileSync(output, 'utf8'))).toMatchObject([
      { check_name: 'review-failed' },
    ]);
    expect(model.requests[1].text).toMatch(/Looks fine to me.*could not be read as a review/s);
  });

  test('a busy model is waited for, and the wait is reported', async () => {
    model.script([{ trouble: 'overloaded' }, { structured: sampleReview() }]);
    const env = environment(settings);
    const { code, stdout, stderr } = await codeforge(['review', '--json'], {
      cwd: changed().dir,
      env,
    });
    expect([code, JSON.parse(stdout).usage.turns]).toEqual([0, 1]);
    expect(stderr).toContain('is unavailable (529: Overloaded); waiting 1 s to try again');
  });

  test('Ctrl-C leaves no file and no process', async () => {
    model.script([{ after: NEVER }]);
    const env = environment(settings);
    const running = codeforge(['review', '--json'], { cwd: changed().dir, env });
    await waitFor('the model to be asked', () => model.requests.length > 0);
    running.child.kill('SIGINT');
    expect(await running).toMatchObject({ code: 130, stdout: '' });
    expect(readdirSync(env.TMPDIR)).toEqual([]);
    await waitFor('the agent to end', () => processesUsing(env.TMPDIR).length === 0);
  });

  test('two targets are wrong usage', async () => {
    const args = ['review', '--commit', 'HEAD', '--base', 'main'];
    expect((await codeforge(args, { env: environment({}) })).code).toBe(2);
  });
});

describe('the library', () => {
  function review({ dir }, options, own) {
    model.script([{ structured: sampleReview() }]);
    const env = environment({ ...settings, ...own });
    return reviewLocalChanges({ cwd: dir, env, cli: 'codex', ...options });
  }

  test('reviews the files of a repository that has no commit, and then its first commit', async () => {
    const tree = new WorkingTree({}).write({ 'a.js': 'one\n' });
    expect(await review(tree)).toMatchObject({
      status: 'reviewed',
      base_commit: null,
      head_commit: null,
    });
    expect(shownFiles()).toEqual(['a.js (added)']);
    const commit = tree.commit({});
    expect(await review(tree, { commit })).toMatchObject({
      base_commit: null,
      head_commit: commit,
    });
    expect(shownFiles()).toEqual(['a.js (added)']);
  });

  test('reviews a merge against its first parent', async () => {
    const tree = new WorkingTree({ 'a.js': 'one\n' });
    tree.git('switch', '-qc', 'topic');
    tree.commit({ 'topic.js': 'x\n' });
    tree.git('switch', '-q', 'main');
    const parent = tree.commit({ 'main.js': 'x\n' });
    tree.git('merge', '-q', '--no-edit', 'topic');
    expect(await review(tree, { commit: 'HEAD' })).toMatchObject({ base_commit: parent });
    expect(shownFiles()).toEqual(['topic.js (added)']);
  });

  test('needs no key where nothing changed, also with CRLF, a split index and a sparse checkout', async () => {
    const tree = new WorkingTree({ 'a.txt': 'one\n', 'far/b.txt': 'two\n' });
    tree.git('config', 'core.autocrlf', 'true');
    tree.git('sparse-checkout', 'set', 'near');
    tree.git('update-index', '--split-index');
    tree.write({ 'a.txt': 'one\r\n' });
    const keyless = { 'cli.codex.api_key': undefined };
    expect(await review(tree, {}, keyless)).toMatchObject({ status: 'no_changes', issues: [] });
    await expect(review(tree.write({ 'a.txt': 'two\r\n' }), {}, keyless)).rejects.toThrow(
      'OPENAI_API_KEY',
    );
  });

  test('says that it left out a nested repository which git cannot add', async () => {
    const tree = new WorkingTree({ 'a.js': 'one\n' });
    tree.git('init', '-q', 'nested');
    expect((await review(tree)).notes).toEqual([expect.stringContaining('nested/')]);
  });

  test('names the remedy for what a shallow clone lacks', async () => {
    const origin = new WorkingTree({ 'a.js': 'one\n' });
    origin.git('switch', '-qc', 'topic');
    origin.commit({ 'a.js': 'two\n' });
    origin.commit({ 'a.js': 'three\n' });
    const clone = new WorkingTree(undefined);
    clone.git('clone', '-q', '--depth=1', '--no-single-branch', `file://${origin.dir}`, '.');
    clone.git('switch', '-q', '--detach');
    await expect(review(clone, { base: 'main' })).rejects.toThrow('git fetch --unshallow');
    await expect(review(clone, { commit: 'HEAD' })).rejects.toThrow('git fetch --unshallow');
    expect(await review(clone)).toMatchObject({ status: 'no_changes' });
  });

  test.each([
    [{ base: 'nowhere' }, 'there is no branch "nowhere"'],
    [{ commit: '--all' }, 'there is no commit "--all"'],
    [{ cwd: '/nowhere' }, 'is not a folder'],
    [{ model: '--yolo' }, 'is not a model name'],
    [{ instructions: 'x'.repeat(200_000) }, 'limit of 100 KB'],
    [{ timeoutSeconds: 0.001 }, 'did not finish within'],
  ])('refuses bad input (%#)', async (options, cause) => {
    await expect(review(changed(), options)).rejects.toThrow(cause);
  });
});
