import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer, request as httpRequest } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { connect } from 'node:net';
import { listen } from '@codeforge/runtime';
import { scratchDir, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

// The company's hosts have names that resolve nowhere, so only its proxy can reach them.
const HOSTS = ['git.corp.invalid', 'model.corp.invalid', 'hooks.corp.invalid'];

const dir = scratchDir('ca');
const tunnels = [];
const callbacks = [];
let stack, front, proxy, settings;

function forward(request, response) {
  if (request.headers.host === 'hooks.corp.invalid')
    return response.end(`${callbacks.push(request.url)}`);
  const base = request.headers.host === 'git.corp.invalid' ? stack.github.url : stack.model.url;
  const { method, headers } = request;
  return request.pipe(
    httpRequest(new URL(request.url, base), { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ),
  );
}

beforeAll(async () => {
  const names = `subjectAltName=${HOSTS.map((host) => `DNS:${host}`).join()}`;
  const key = [
    '-newkey',
    'ec',
    '-pkeyopt',
    'ec_paramgen_curve:P-256',
    '-nodes',
    '-keyout',
    'key.pem',
  ];
  execFileSync(
    'openssl',
    ['req', '-x509', ...key, '-subj', '/CN=Corp', '-addext', names, '-out', 'ca.pem'],
    { cwd: dir, stdio: 'pipe' },
  );
  front = createTlsServer(
    { key: readFileSync(`${dir}/key.pem`), cert: readFileSync(`${dir}/ca.pem`) },
    forward,
  );
  const frontPort = await listen(front, '127.0.0.1');

  proxy = createServer().on('connect', (request, client) => {
    if (request.headers['proxy-authorization'] !== `Basic ${btoa('me:secret')}`)
      return client.end('HTTP/1.1 407 No\r\n\r\n');
    tunnels.push(request.url);
    const server = connect(frontPort, '127.0.0.1').on('error', () => client.destroy());
    client.on('error', () => server.destroy()).write('HTTP/1.1 200 OK\r\n\r\n');
    return client.pipe(server).pipe(client);
  });
  settings = {
    'network.proxy': `http://me:secret@127.0.0.1:${await listen(proxy, '127.0.0.1')}`,
    'network.ca_file': `${dir}/ca.pem`,
    'network.allow_private': '*.corp.invalid',
    'forges.github.url': 'https://git.corp.invalid/github',
    'cli.claude_code.base_url': 'https://model.corp.invalid',
  };
  stack = await startStack({ settings });
});

afterAll(async () => {
  await stack.close();
  for (const server of [front, proxy]) server.close().closeAllConnections();
});

const request = (forge, base = settings['forges.github.url']) => ({
  repo_url: `${base}/${stack[forge].createRepo({ a: '1\n' }).path}`,
  provider_key: forge,
  prompt: 'Go',
});

test('git, the forge, the model and callbacks all go through the proxy and trust the private CA', async () => {
  stack.model.script([{ shell: 'echo 2 > a' }, { text: 'ok' }]);
  const task = await stack.api.runTask({
    ...request('github'),
    callback_url: 'https://hooks.corp.invalid/done',
  });
  expect(task).toMatchObject({ status: 'completed' });
  expect((await stack.api.post(`tasks/${task.id}/create-pr`)).body.pr_number).toBe(1);
  await waitFor('the callback', () => callbacks.includes('/done'));
  expect(new Set(tunnels)).toEqual(new Set(HOSTS.map((host) => `${host}:443`)));
});

test('without the CA the certificate is refused, and an exempt host is reached directly', async () => {
  await stack.stopWorkers();
  await stack.addWorker({
    'network.ca_file': undefined,
    'network.no_proxy': '127.0.0.1',
    'cli.claude_code.base_url': stack.model.url,
  });
  expect((await stack.api.runTask(request('github'))).error).toMatch(/certificate/i);

  tunnels.length = 0;
  stack.model.script([{ text: 'ok' }]);
  expect((await stack.api.runTask(request('gitlab', stack.gitlab.url))).status).toBe('completed');
  expect(tunnels).toEqual([]);
});
