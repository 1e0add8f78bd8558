import {
  BOT,
  LFS_ATTRIBUTES,
  MAINTAINER,
  lfsOid,
  lfsPointer,
  numberedLines,
  sampleReview,
  serveOnLoopback,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  // The forges are configured, so they stay in reach. Any other server on 127.0.0.1 does not.
  stack = await startStack({ settings: { 'network.allow_private': 'localhost' } });
  ({ api, model } = stack);
});
afterEach(() => expect([...stack.github.violations, ...stack.gitlab.violations]).toEqual([]));
afterAll(() => stack.close());

const link = (commit) => ({ mode: '160000', content: commit });
const entry = (path, url) => `[submodule "${path}"]\n\tpath = ${path}\n\turl = ${url}\n`;

/** A private application with CRLF and LFS files, a tag, and a private submodule on the same forge. */
function createApp(type, toUrl = (lib) => `../${lib.path.split('/').at(-1)}.git`) {
  const lib = stack[type].createRepo({ 'lib.txt': 'from the library\n' });
  const app = stack[type].createRepo();
  app.commit('main', {
    '.gitattributes': `*.bat text eol=crlf\n${LFS_ATTRIBUTES}`,
    '.gitmodules': entry('lib', toUrl(lib)),
    'gradlew.bat': numberedLines(94),
    'logo.bin': app.addLfsObject('a real logo\n'),
    lib: link(lib.findCommit('main')),
  });
  app.git('tag', 'v1.2.3', 'main');
  return app;
}

function runTask(repo, shell, config) {
  model.script([{ shell }, { text: 'Done.' }]);
  return api.runTask({ repo_url: repo.webUrl, provider_key: repo.type, prompt: 'Work', config });
}

const createPr = (task) => api.post(`/api/v1/tasks/${task.id}/create-pr`, {});

test.each([
  ['claude-code', 'github', undefined],
  ['codex', 'gitlab', (lib) => `git@127.0.0.1:${lib.path}.git`],
])('%s on %s works with line endings, LFS, a submodule and tags', async (cli, type, toUrl) => {
  const repo = createApp(type, toUrl);
  const task = await runTask(
    repo,
    `cat logo.bin lib/lib.txt; git describe --tags; sed -i 's/^line 7\\r/seven\\r/' gradlew.bat
     echo edited >> logo.bin; echo added > new.bin`,
    {
      cli,
      environment: { setup: ['echo built > lib/built.txt'] },
      verify: { commands: ['cat logo.bin new.bin lib/lib.txt; git describe --tags --abbrev=0'] },
    },
  );
  expect(model.requests[0].text).toContain('These folders are git submodules: `lib`');
  expect(model.requests[1].text).toMatch(/a real logo\\nfrom the library\\nv1\.2\.3/);
  expect(task.verification.commands.at(-1).output).toBe(
    'a real logo\nedited\nadded\nfrom the library\nv1.2.3\n',
  );
  expect(task.changes_summary.not_carried).toBeUndefined();

  const { branch } = (await createPr(task)).body;
  expect(repo.git('diff', '--numstat', 'main', branch, '--', 'gradlew.bat')).toBe(
    '1\t1\tgradlew.bat',
  );
  for (const [path, content] of [
    ['logo.bin', 'a real logo\nedited\n'],
    ['new.bin', 'added\n'],
  ]) {
    expect(repo.read(branch, path).toString()).toBe(lfsPointer(content));
    expect(repo.lfsObjects.get(lfsOid(content)).toString()).toBe(content);
  }
  expect(repo.pulls[0].details.isDraft).toBe(false);
});

test('a file written inside a submodule is named as lost, and the pull request is a draft', async () => {
  const repo = createApp('github');
  const task = await runTask(repo, 'echo code > lib/util.js; echo "import lib/util.js" > main.js');
  const lost = [{ kind: 'submodule', path: 'lib/util.js', is_lost: true }];
  expect(task.changes_summary.not_carried).toMatchObject(lost);
  expect((await api.replay(task.id)).milestones).toContain('files_not_carried');

  // The next task gets a new checkout, in which the file no longer is.
  const heir = await runTask(repo, 'echo more >> main.js', { workspace_task_id: task.id });
  expect(model.requests[0].text).toContain('lib/util.js');
  expect(heir.changes_summary.not_carried).toMatchObject(lost);
  await createPr(heir);
  expect(repo.pulls[0].details).toMatchObject({
    isDraft: true,
    description: expect.stringMatching(/incomplete.*lib\/util\.js/s),
  });
});

test('what set-up builds in a submodule reaches the agent and the checks, and is no change', async () => {
  const config = {
    environment: { setup: ['cp logo.bin copy.out', 'cp lib/lib.txt lib/built'] },
    verify: { commands: ['cat copy.out lib/built'] },
  };
  const task = await runTask(createApp('gitlab'), 'cp lib/built seen', config);
  expect(task.verification.commands).toMatchObject([{ output: 'a real logo\nfrom the library\n' }]);
  expect(task.changes_summary).toMatchObject({ files_created: 1, diff_stats: '+1 -0' });
  expect(task.changes_summary.not_carried).toBeUndefined();
});

test('no other host is asked for a submodule or an LFS object, and both are named', async () => {
  const requests = [];
  const other = await serveOnLoopback((request, response) =>
    response.end(`${requests.push(request.url)}`),
  );
  const repo = createApp('gitlab', () => `${other.url}/acme/lib.git`);
  repo.lfsStorageUrl = other.url;
  const task = await runTask(repo, 'echo 1 > a');
  await other.close();
  expect(requests).toEqual([]);
  expect(task.changes_summary.not_carried).toMatchObject([
    { path: 'lib', is_lost: false, reason: expect.stringContaining('not on the same forge') },
    { path: 'logo.bin', is_lost: false, reason: expect.stringContaining('network.allow_private') },
  ]);
  expect(model.requests[0].text).toMatch(/What this checkout lacks.*`lib`.*`logo\.bin`/);
  await createPr(task);
  expect(repo.pulls[0].details).toMatchObject({
    isDraft: false,
    description: expect.stringContaining('logo.bin'),
  });
});

test('a secret in an LFS file stops the upload and the push', async () => {
  const repo = createApp('github');
  const half = Math.floor(BOT.token.length / 2);
  const task = await runTask(
    repo,
    `printf %s ${BOT.token.slice(0, half)} ${BOT.token.slice(half)} > key.bin`,
  );
  const { status, body } = await createPr(task);
  expect([status, JSON.stringify(body)]).toEqual([
    409,
    expect.stringContaining('secret in key.bin'),
  ]);
  expect([repo.lfsObjects.size, repo.pulls]).toEqual([1, []]);
});

test('a review fetches no more, a fork gets no submodule, and a fix that loses a file is not pushed', async () => {
  const repo = createApp('github');
  async function command(pull, words, turns) {
    model.script([...turns, { text: 'Done.' }]);
    await api.deliver(stack.github.commentDelivery(pull, pull.comment(MAINTAINER, words)));
    const isReply = ({ author, body }) => author === BOT && body.includes('Done.');
    return (await waitFor('the reply', () => pull.notes.find(isReply))).body;
  }

  const pull = repo.openPull({ 'a.txt': '1\n' });
  const before = stack.github.requests.length;
  model.script([{ structured: sampleReview() }]);
  await api.settled((await api.deliver(stack.github.delivery(pull))).body.task_id);
  const elsewhere = (request) => /\.git\//.test(request) && !request.includes(`${repo.path}.git/`);
  const asked = stack.github.requests.slice(before);
  expect(asked.filter((request) => elsewhere(request) || request.includes('lfs'))).toEqual([]);

  const head = pull.headCommit;
  const reply = await command(pull, '/codeforge fix it', [
    { shell: 'echo 2 > a.txt; echo x >> lib/lib.txt' },
  ]);
  expect([reply, pull.headCommit]).toEqual([
    expect.stringMatching(/not pushed.*lib\/lib\.txt/s),
    head,
  ]);

  const fork = repo.openPull({ 'a.txt': '3\n' }, { isFork: true });
  const search = { pattern: 'real l.go|the libr.ry', output_mode: 'content' };
  await command(fork, '/codeforge ask why', [{ tool: { name: 'Grep', input: search } }]);
  expect(model.requests[1].text).toContain('a real logo');
  expect(model.requests[1].text).not.toContain('from the library');
});
