import { routes } from '@codeforge/contract';
import { Api, lintOpenApi, serveOnLoopback, shareStack } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, document;
beforeAll(async () => {
  stack = await shareStack({ workers: 0 });
  document = (await stack.api.get('/api/docs/openapi.yaml', { authorization: '' })).body;
});
afterAll(() => stack.close());

test("the served document has every route, and passes Redocly's lint without a warning", async () => {
  const operations = [...document.matchAll(/operationId: (\w+)/g)].map(([, name]) => name);
  expect(new Set(operations)).toEqual(new Set(Object.keys(routes)));
  expect(await lintOpenApi(document)).toEqual([]);
});

test('the lint finds a broken reference', async () => {
  const broken = document.replace('schemas/TaskRequest', 'schemas/Missing');
  expect(await lintOpenApi(broken)).toContainEqual(expect.stringContaining('no-unresolved-refs'));
});

test.each(['/api/docs', '/api/docs/'])('%s loads only files of this gateway', async (path) => {
  const { headers, body } = await stack.api.get(path, { authorization: '' });
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'none';/);
  expect(headers.get('content-security-policy')).not.toMatch(/unsafe|http|\*/);
  const links = [...body.matchAll(/(?:href|src)="(?!data:)([^"]+)"/g)];
  expect(links).toHaveLength(3);
  for (const [, link] of links) {
    const url = new URL(link, stack.api.url + path);
    expect(url.origin).toBe(stack.api.url);
    expect((await stack.api.get(url.pathname, { authorization: '' })).status).toBe(200);
  }
});

/** Calls a server that serves the real OpenAPI document, but gives the answer that the test chose. */
async function callImpostor(path, status, body, type = 'application/json') {
  const server = await serveOnLoopback(({ url }, response) => {
    if (url.endsWith('openapi.yaml')) response.end(document);
    else response.writeHead(status, { 'content-type': type }).end(JSON.stringify(body));
  });
  return new Api(server.url, 'made-up').get(path).finally(() => server.close());
}

const key = { name: 'a', provider: 'github', scope: '' };
const row = {
  id: '77a2ffbd-11b6-4654-9325-89306d55bc89',
  status: 'pending',
  task_type: 'code',
  repo_url: 'https://git.example.com/a/b',
  prompt: 'Go',
  iteration: 1,
  created_at: '2026-02-26T18:38:10.277Z',
};

test('the test kit takes an answer that the document allows', async () => {
  expect((await callImpostor('keys', 200, { keys: [key] })).status).toBe(200);
  expect((await callImpostor('tasks', 200, { tasks: [row], total: 1 })).status).toBe(200);
});

test.each([
  ['status is not declared', 'keys', 409, { error: 'Conflict', message: '' }],
  ['status is not declared', 'nowhere', 200, {}],
  ["required property 'keys'", 'keys', 200, {}],
  ["required property 'message'", 'keys', 401, { error: 'unauthorized' }],
  ['body/keys/0/provider', 'keys', 200, { keys: [{ ...key, provider: 'svn' }] }],
  ['"unevaluatedProperty":"extra"', 'keys', 200, { keys: [], extra: 1 }],
  ['"unevaluatedProperty":"token"', 'keys', 200, { keys: [{ ...key, token: 'leaked' }] }],
  ['"unevaluatedProperty":"team"', 'tasks', 200, { tasks: [{ ...row, team: 'a' }], total: 1 }],
  ['body/tasks/0/created_at', 'tasks', 200, { tasks: [{ ...row, created_at: 'now' }], total: 1 }],
  ['text/html is not declared', 'keys', 200, { keys: [] }, 'text/html'],
])('the test kit refuses an answer: %s', async (problem, ...answer) => {
  await expect(callImpostor(...answer)).rejects.toThrow(problem);
});
