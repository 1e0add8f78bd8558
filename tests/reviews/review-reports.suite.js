import { runSql, shareStack } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

const review = {
  verdict: 'comment',
  score: 7,
  summary: 'Mostly sound.',
  issues: [{ severity: 'minor', file: 'café.js', line: 2, description: 'Off by one.' }],
  auto_fixable: false,
  reviewed_by: 'codex:o3',
  duration_seconds: 1,
};

let stack;
beforeAll(async () => {
  stack = await shareStack({ workers: 0 });
});
afterAll(() => stack.close());

async function taskWith(columns) {
  const request = { repo_url: 'https://git.example/acme/app', prompt: 'Go' };
  const { id } = (await stack.api.post('tasks', request)).body;
  if (columns) await runSql(stack.databaseUrl, `update tasks set ${columns} where id = '${id}'`);
  return (query = '') => stack.api.get(`tasks/${id}/review${query}`);
}

test('a review is served in each format, under its own content type', async () => {
  const get = await taskWith(`review_result = '${JSON.stringify(review)}'`);
  const replies = await Promise.all(['', '?format=sarif', '?format=codequality'].map(get));
  expect(replies.map(({ headers }) => headers.get('content-type'))).toEqual([
    'text/markdown; charset=utf-8',
    'application/sarif+json; charset=utf-8',
    'application/json; charset=utf-8',
  ]);
  const [markdown, sarif, quality] = replies.map(({ body }) => body);
  expect(markdown).toContain('## minor: `café.js:2`');
  expect(sarif.runs[0].results).toMatchObject([{ level: 'warning' }]);
  expect(quality).toMatchObject([{ location: { path: 'café.js' } }]);
  expect(await get('?format=pdf')).toMatchObject({
    status: 400,
    body: { message: expect.stringContaining('sarif') },
  });
});

test.each([
  [undefined, 'it is pending'],
  ["status = 'completed', review_error = 'no credit'", 'no credit'],
  ["status = 'failed', error = 'cannot clone'", 'cannot clone'],
])('a task without a review says why (%s)', async (columns, cause) => {
  const get = await taskWith(columns);
  expect(await get('?format=sarif')).toMatchObject({
    status: 404,
    body: { message: expect.stringContaining(cause) },
  });
});
