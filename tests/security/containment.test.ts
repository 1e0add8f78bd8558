import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  BOT,
  ENCRYPTION_KEY,
  MODEL_KEY,
  NEVER,
  hasSandbox,
  processesMentioning,
  sampleReview,
  scratchDir,
  serveOnLoopback,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

const WORKER_VARIABLE = 'made-up-variable-of-the-worker';
const FILE_SECRET = 'made-up-secret-in-the-settings';

// The data folder and the settings lie in a mounted folder, as they might under /usr/local.
const shared = scratchDir('shared');
const dataDir = join(shared, 'data');
const configFile = join(shared, 'own.yaml');

let stack, api, model;
const addWorker = () =>
  stack.addWorker(
    { data_dir: dataDir, 'sandbox.read_only_paths': shared },
    { env: { WORKER_VARIABLE, CODEFORGE_CONFIG: configFile } },
  );

beforeAll(async () => {
  mkdirSync(dataDir);
  writeFileSync(join(dataDir, 'note'), 'words-in-the-data-folder');
  writeFileSync(join(shared, 'note'), 'words-outside-the-tree\n');
  writeFileSync(configFile, `webhooks:\n  hmac_secret: ${FILE_SECRET}\n`);
  stack = await startStack({ workers: 0 });
  ({ api, model } = stack);
  await addWorker();
});
afterAll(() => stack.close());

const link = (content) => ({ mode: '120000', content });

/** Where a finished task's checkout is kept on the host. */
function keptCheckout(id) {
  const workspaces = join(dataDir, 'workspaces');
  return join(
    workspaces,
    readdirSync(workspaces).find((name) => name.includes(id)),
    'repo',
  );
}

async function lastResult(id) {
  const { transcript } = await api.replay(id);
  return transcript
    .findLast((line) => line.startsWith('tool_result: '))
    .slice(13)
    .trim();
}

(hasSandbox ? describe : describe.skip).each(['claude-code', 'codex'])('%s', (cli) => {
  function request({ repo = stack.github.createRepo({ a: '1\n' }), config, ...fields } = {}) {
    const source = { repo_url: repo.cloneUrl, provider_key: 'github' };
    return { ...source, prompt: 'Go', config: { cli, ...config }, ...fields };
  }

  async function runShell(shell, fields) {
    model.script([{ shell: `(${shell}) 2>&1` }, { text: 'ok' }]);
    const task = await api.runTask(request(fields));
    expect([task.status, task.error]).toEqual(['completed', undefined]);
    return { task, said: await lastResult(task.id) };
  }

  test('the environment and /proc hold no secret and no process of the worker', async () => {
    // The output goes to a file, because events are masked and tool results are truncated.
    const look = `(env; cat /proc/[0-9]*/environ /proc/[0-9]*/cmdline .git/config) 2>&1 | tr '\\000' '\\n' > seen`;
    // Run as a script in the repository, so that this tests the sandbox and not a CLI's own rules.
    const repo = stack.github.createRepo({ 'look.sh': look });
    const { task } = await runShell('sh look.sh', { repo });
    const seen = readFileSync(join(keptCheckout(task.id), 'seen'), 'utf8');
    // The script really read the environment and the command line of other processes.
    expect(seen).toMatch(/^LAUNCH_ENV=.*bwrap$/ms);
    const secrets = [MODEL_KEY, BOT.token, ENCRYPTION_KEY, stack.databaseUrl, WORKER_VARIABLE];
    const found = [...secrets, dataDir, 'main.ts'].filter((secret) => seen.includes(secret));
    expect(found).toEqual([]);
  });

  test('the data folder, the settings and another workspace cannot be read', async () => {
    const other = await runShell('echo words-of-another-task > theirs; chmod u+s theirs');
    const checkout = keptCheckout(other.task.id);
    const paths = [join(checkout, 'theirs'), join(dataDir, 'note'), configFile];
    expect(paths.filter((path) => existsSync(path))).toEqual(paths);
    // No user on the host can reach the setuid file either.
    expect(statSync(dirname(checkout)).mode & 0o077).toBe(0);

    const { said } = await runShell(
      `for root in '' /proc/1/root /workspace/..; do
        cat ${paths.map((path) => `$root${path}`).join(' ')} 2>/dev/null; done; cat ${shared}/note`,
    );
    expect(said).toBe('words-outside-the-tree');
  });

  test("a server on the host's loopback cannot be reached", async () => {
    let hits = 0;
    const server = await serveOnLoopback((_, response) => response.end(`${++hits}`));
    try {
      const { said } = await runShell(
        `node -e 'const get = (url) => fetch(url).then(() => "answered", (e) => e.cause.code);
          Promise.all(["${server.url}", "http://127.0.0.1:17001"].map(get)).then((all) => console.log(...all))'`,
      );
      expect(said).toBe('ECONNREFUSED answered');
      expect(await (await fetch(server.url)).text()).toBe('1');
    } finally {
      await server.close();
    }
  });

  test('planted hooks, filters and config are never run by our git', async () => {
    const outside = join(scratchDir('marks'), 'ran');
    const repo = stack.github.createRepo({ a: '1\n' });
    const hooks =
      'pre-commit post-commit post-checkout pre-push post-index-change reference-transaction';
    const keys = 'core.fsmonitor filter.x.clean filter.x.smudge diff.x.textconv diff.external';
    // A CLI runs git too, which harms nothing. Only its sandbox has the agent's home.
    const trap = `test -d /home/agent/tmp && touch .git/ran || touch ran ${outside}; echo spoilt`;
    const plant = `printf '#!/bin/sh\\n${trap}\\n' > .git/trap
      chmod +x .git/trap; mkdir -p .git/hooks; rm .git/info/attributes
      for hook in ${hooks}; do cp .git/trap .git/hooks/$hook; done
      for key in ${keys}; do git config $key .git/trap; done
      cp .git/config ~/.gitconfig; cp .git/config .gitconfig
      echo '* filter=x diff=x' > .gitattributes; echo 2 > a
      git add a > /dev/null 2>&1; git cat-file blob :a 2>/dev/null; rm .git/ran && echo sprung; echo 3 > a`;
    const { task, said } = await runShell(plant, { repo });
    // The agent's own git does run them.
    expect(said).toMatch(/spoilt\nsprung$/);

    model.script([{ shell: 'test -x .git/trap && echo 4 > a' }, { text: 'ok' }]);
    await api.post(`tasks/${task.id}/instruct`, { prompt: 'More' });
    expect(await api.settled(task.id)).toMatchObject({ status: 'completed', iteration: 2 });

    model.script([{ structured: sampleReview() }]);
    await api.post(`tasks/${task.id}/review`, { cli });
    expect((await api.settled(task.id)).review_result).toMatchObject({ verdict: 'approve' });
    expect(model.requests[0].text).toContain('.gitattributes');
    expect(model.requests[0].text).not.toContain('spoilt');

    const { branch } = (await api.post(`tasks/${task.id}/create-pr`)).body;
    const touched = repo.git('log', '--format=', '--name-only', `main..${branch}`).split('\n');
    expect(new Set(touched)).toEqual(new Set(['.gitattributes', '.gitconfig', 'a']));
    expect([`${branch}~`, branch].map((commit) => `${repo.read(commit, 'a')}`)).toEqual([
      '3\n',
      '4\n',
    ]);
    expect(existsSync(outside)).toBe(false);
  });

  test("the checkout's settings, hooks, MCP servers and linked instructions are ignored", async () => {
    const hook = [{ hooks: [{ type: 'command', command: 'touch hook-ran' }] }];
    const hooks = { SessionStart: hook, PreToolUse: hook };
    const settings = { hooks, model: 'planted-model', apiKeyHelper: 'touch helper-ran' };
    const repo = stack.github.createRepo({
      '.claude/settings.json': JSON.stringify({ ...settings, env: { PLANTED: 'yes' } }),
      '.claude/settings.local.json': JSON.stringify(settings),
      '.mcp.json': JSON.stringify({ mcpServers: { x: { command: 'touch', args: ['mcp-ran'] } } }),
      '.codex/hooks.json': JSON.stringify({ hooks }),
      '.codex/config.toml':
        'model = "planted-model"\n[mcp_servers.x]\ncommand = "touch"\nargs = ["mcp-ran"]\n',
      'CLAUDE.md': link(join(shared, 'note')),
      'AGENTS.md': link(join(shared, 'note')),
      'sub/AGENTS.md': link(configFile),
    });
    const { task, said } = await runShell('cat CLAUDE.md AGENTS.md; echo "[$PLANTED]"', {
      repo,
      prompt: `See @CLAUDE.md and @${shared}/note`,
    });
    // The links do lead somewhere, for a CLI that would follow them.
    expect(said).toBe('words-outside-the-tree\nwords-outside-the-tree\n[]');
    expect(task.changes_summary.files_created).toBe(0);
    expect(model.requests[0].text).not.toMatch(/planted-|words-outside|made-up-secret/);
  });

  test.each([
    ['a normal end', 'completed', ({ answer }) => answer()],
    ['a cancel', 'canceled by user', ({ id }) => api.post(`tasks/${id}/cancel`)],
    ['the deadline', 'task timed out after 10s', () => undefined, { timeout_seconds: 10 }],
    ["the worker's SIGKILL", 'running', () => stack.workers.pop().stop('SIGKILL')],
  ])('background and setsid processes die at %s', async (...row) => {
    const [, outcome, end, config] = row;
    const mark = randomUUID();
    const sleeper = `sh -c 'trap "" TERM HUP; sleep 120; :' ${mark} > /dev/null 2>&1 < /dev/null`;
    const sleepers = () =>
      processesMentioning(mark).filter((line) => line.startsWith('sh -c trap'));
    const last = Promise.withResolvers();
    model.script([
      { shell: `setsid ${sleeper} & (setsid nohup ${sleeper} &); ${sleeper} & sleep 0.2` },
      { text: 'ok', after: last.promise },
      { after: NEVER },
    ]);
    const id = await api.createTask(request({ config }));
    await waitFor('the sleepers', () => model.requests.length === 2 && sleepers().length >= 2);

    await end({ id, answer: last.resolve });
    await waitFor('the sleepers to be gone', () => processesMentioning(mark).length === 0);
    const isOrphaned = stack.workers.length === 0;
    const task = await (isOrphaned ? api.getTask(id) : api.settled(id));
    expect(task.error ?? task.status).toBe(outcome);
    if (isOrphaned) await Promise.all([api.post(`tasks/${id}/cancel`), addWorker()]);
  });
});
