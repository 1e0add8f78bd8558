import { randomUUID } from 'node:crypto';
import {
  NEVER,
  hasSandbox,
  processesMentioning,
  sampleReview,
  serveOnLoopback,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { STDIO_PROBE, STDIO_PROBE_PATHS, startHttpProbe } from '@codeforge/testkit/mcp';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

const STDIO_SECRET = 'made-up-stdio-secret';
const HTTP_SECRET = 'made-up-http-secret';
const CLIS = ['claude-code', 'codex'];

const proofOf = (secret) => `proof ${secret.split('').toReversed().join('')}`;
const call = (server, name, input = {}) => ({ tool: { namespace: `mcp__${server}`, name, input } });
const local = (fields) => ({
  name: 'local',
  command: process.execPath,
  args: [STDIO_PROBE],
  env: { PROBE_SECRET: STDIO_SECRET },
  ...fields,
});

let stack, api, model, probe, remote;
beforeAll(async () => {
  probe = await startHttpProbe(`Bearer ${HTTP_SECRET}`);
  const headers = { Authorization: `Bearer ${HTTP_SECRET}` };
  remote = { name: 'remote', transport: 'http', url: `${probe.url}/mcp`, headers };
  const settings = {
    'sandbox.read_only_paths': STDIO_PROBE_PATHS.join(','),
    'network.allow_private': '127.0.0.1',
  };
  stack = await startStack({ settings });
  ({ api, model } = stack);
});
afterAll(() => Promise.all([stack.close(), probe.close()]));

function request(config, fields) {
  const { cloneUrl } = stack.github.createRepo({ 'a.txt': 'one\n' });
  return { repo_url: cloneUrl, provider_key: 'github', prompt: 'Go', config, ...fields };
}

async function run(turns, config, fields) {
  model.script([...turns, { text: 'Done.' }]);
  const task = await api.runTask(request(config, fields));
  expect([task.status, task.error]).toEqual(['completed', undefined]);
  const { events } = await api.replay(task.id);
  const said = (type) =>
    events.filter(({ data }) => data?.type === type).map((e) => e.data.content);
  return { task, events, results: said('tool_result'), notices: said('system').join('\n') };
}

async function callsBoth(cli, task_type) {
  const marker = randomUUID();
  const env = { PROBE_SECRET: STDIO_SECRET, PROBE_DELAY_MS: 3000 };
  const mcp_servers = [local({ args: [STDIO_PROBE, marker], env }), remote];
  const turns = [call('local', 'prove'), call('remote', 'prove')];
  const { task, results, notices } = await run(turns, { cli, mcp_servers }, { task_type });

  expect(results).toEqual([proofOf(STDIO_SECRET), proofOf(HTTP_SECRET)]);
  expect(notices).not.toContain('MCP server');
  expect(JSON.stringify([task, model.requests])).not.toMatch(/made-up-(stdio|http)-secret/);
  expect(processesMentioning(marker)).toEqual([]);
}

const sandboxed = hasSandbox ? test : test.skip;

describe.each(CLIS)('%s', (cli) => {
  // oxlint-disable-next-line jest/expect-expect -- `callsBoth` asserts
  test.each(['code', 'plan'])('a %s task calls a slow stdio server and an http one', (type) =>
    callsBoth(cli, type),
  );

  sandboxed("no secret is in the agent's sandbox, and the server cannot write", async () => {
    const places = '/proc/[0-9]*/environ /proc/[0-9]*/cmdline $HOME /tmp /run /workspace';
    const shell = `grep -rhaoE 'made-up-(stdio|http)-secre[t]|127.0.0.1:1700[2]' ${places} 2>/dev/null | sort -u`;
    const { task, results } = await run([call('local', 'look'), { shell }], {
      cli,
      mcp_servers: [local(), remote],
    });
    // The MCP bridge's address shows that the search reached the CLI's MCP config.
    expect(results.map((text) => text.trim())).toEqual([
      'reads=true writes=false inCheckout=false',
      '127.0.0.1:17002',
    ]);
    expect(task.changes_summary.files_created).toBe(0);
  });

  test('servers that fail say why, without their secrets, and the run goes on', async () => {
    const script = 'console.error("bad key", process.env.PROBE_SECRET); process.exit(3)';
    const { notices, events } = await run([], {
      cli,
      mcp_servers: [
        local({ args: ['-e', script] }),
        { name: 'absent', package: '/nowhere/server' },
        { ...remote, headers: { Authorization: 'Bearer made-up-wrong-secret' } },
      ],
    });
    expect(notices).toContain('"local" failed to start (exit 3): bad key ***');
    expect(notices).toMatch(/"absent" failed to start .*ENOENT\n.*sandbox.read_only_paths/);
    expect(notices).toContain('"remote" answered 401: bad key ***');
    expect(JSON.stringify(events)).not.toMatch(/made-up-\w+-secret/);
  });
});

test('a tool gets its config, reaches only its hosts, and has its secret masked', async () => {
  const hits = [];
  const site = (name) => serveOnLoopback((_, response) => (hits.push(name), response.end(name)));
  const [listed, unlisted] = await Promise.all([site('listed'), site('unlisted')]);
  await api.post('tools', {
    name: 'my-tool',
    mcp_command: process.execPath,
    mcp_args: [STDIO_PROBE],
    required_config: [
      { name: 'key', type: 'secret', env_var: 'PROBE_SECRET' },
      { name: 'site', type: 'url' },
    ],
  });
  await api.post('tools', { name: 'bare', type: 'custom' });
  const gets = [listed, unlisted].map(({ url }) => call('my-tool', 'get', { url }));
  const { results, notices, events } = await run([call('my-tool', 'leak'), ...gets], {
    tools: [{ name: 'my-tool', config: { key: STDIO_SECRET, site: listed.url } }, { name: 'bare' }],
  }).finally(() => Promise.all([listed.close(), unlisted.close()]));

  expect(results.slice(0, 2)).toEqual(['leaked ***', 'listed']);
  expect(hits).toEqual(['listed']);
  expect(notices).toContain(`may not reach ${new URL(unlisted.url).host}`);
  expect(notices).toContain('the tool "bare" names no MCP server');
  expect(JSON.stringify(events)).not.toContain(STDIO_SECRET);
});

test("a team's servers serve its tasks unless overridden, and never a pull request", async () => {
  const env = { PROBE_SECRET: 'made-up-team-secret' };
  for (const server of [local({ env }), remote]) await api.post('mcp/servers', server);
  try {
    const turns = [call('local', 'prove'), call('remote', 'prove')];
    const { results } = await run(turns, { mcp_servers: [local()] });
    expect(results).toEqual([proofOf(STDIO_SECRET), proofOf(HTTP_SECRET)]);

    const repo = stack.github.createRepo({ 'a.txt': 'one\n' });
    const pull = repo.openPull({ 'a.txt': 'two\n' });
    const config = { pr_number: pull.number, mcp_servers: [{ ...remote, name: 'own' }] };
    await run([{ structured: sampleReview() }], config, {
      task_type: 'pr_review',
      repo_url: repo.cloneUrl,
    });
    const offered = model.requests[0].body.tools.flatMap(({ name }) => name.split('__')[1] ?? []);
    expect(new Set(offered)).toEqual(new Set(['own']));
  } finally {
    for (const name of ['local', 'remote']) await api.call('DELETE', `mcp/servers/${name}`);
  }
});

test('a canceled task leaves no server behind', async () => {
  const marker = randomUUID();
  model.script([{ after: NEVER }]);
  const id = await api.createTask(
    request({ mcp_servers: [local({ args: [STDIO_PROBE, marker] })] }),
  );
  await waitFor('the first turn', () => model.requests.length === 1);
  expect(processesMentioning(marker)).not.toEqual([]);
  await api.post(`tasks/${id}/cancel`);
  await api.settled(id);
  expect(processesMentioning(marker)).toEqual([]);
});

describe('without the sandbox', () => {
  beforeAll(async () => {
    await stack.stopWorkers();
    await stack.addWorker({ 'sandbox.mode': 'off' });
  });

  // oxlint-disable-next-line jest/expect-expect -- `callsBoth` asserts
  test.each(CLIS)('%s calls both kinds of server', (cli) => callsBoth(cli, 'plan'));
});
