import { MAX_SENTRY_ITEMS } from '@codeforge/contract';
import { SENTRY_TOKEN, startFakeSentry, startStack } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

const times = (length, make) => Array.from({ length }, (_, index) => make(index + 1));
const issue = (id, title, status = 'unresolved') => ({
  id: `${id}`,
  title,
  status,
  count: `${id}`,
});
const project = (id, slug, issues = []) => ({ id: `${id}`, slug, issues });

let stack, sentry;
beforeAll(async () => {
  sentry = await startFakeSentry();
  const web = [
    ...times(250, (id) => issue(id, `Crash ${id}`)),
    issue(300, 'R&D=#1+é,50%', 'resolved'),
    issue(301, `Bad token ${SENTRY_TOKEN}`, 'resolved'),
  ];
  sentry.organizations.push(
    { slug: 'huge', projects: times(MAX_SENTRY_ITEMS + 1, (id) => project(1000 + id, `p${id}`)) },
    {
      slug: 'acme',
      projects: [...times(120, (id) => project(id, `p${id}`)), project(500, 'web', web)],
    },
  );
  stack = await startStack({ workers: 0, settings: { 'sentry.url': `${sentry.url}/` } });
  await stack.api.post('keys', { name: 'sentry', provider: 'sentry', token: SENTRY_TOKEN });
  await stack.api.post('keys', { name: 'dead', provider: 'sentry', token: 'made-up-dead-token' });
});
afterEach(() => expect(sentry.violations).toEqual([]));
afterAll(() => Promise.all([stack.close(), sentry.close()]));

const get = (path, query) =>
  stack.api.get(`sentry/${path}?${new URLSearchParams({ key_name: 'sentry', ...query })}`);
const search = async (query) =>
  (await get('issues', { org: 'acme', project: 'web', ...query })).body;

test('a key is valid, invalid, or not judged while Sentry is down', async () => {
  const verify = async (name) => (await stack.api.get(`keys/${name}/verify`)).status;
  sentry.faults.push(503);
  expect(await verify('sentry')).toBe(502);
  expect(await verify('sentry')).toBe(200);
  expect(await verify('dead')).toBe(422);
});

test('a list is read to its last page, and no further', async () => {
  expect((await get('organizations')).body).toEqual({
    organizations: ['huge', 'acme'].map((slug) => ({ slug, name: slug })),
  });
  sentry.requests.length = 0;
  const { body } = await get('projects', { org: 'acme' });
  expect([body.projects.length, body.truncated, sentry.requests.length]).toEqual([
    121,
    undefined,
    2,
  ]);
});

test('a list past the limit is cut, and says so', async () => {
  const { body } = await get('projects', { org: 'huge' });
  expect([body.projects.length, body.truncated]).toEqual([MAX_SENTRY_ITEMS, true]);
});

test.each([
  [{}, 50, true],
  [{ limit: 130 }, 130, true],
  [{ limit: 9999 }, 250, undefined],
  [{ project: 500, sort: 'priority' }, 50, true],
])('unresolved issues are listed up to the limit: %j', async (query, count, truncated) => {
  expect(await search(query)).toEqual({
    issues: times(count, (id) => issue(id, `Crash ${id}`)),
    truncated,
  });
});

test('the order and the search reach Sentry as they were typed', async () => {
  expect((await search({ sort: 'freq', limit: 1 })).issues).toMatchObject([{ id: '250' }]);
  expect((await search({ query: 'is:resolved R&D=#1+é,50%' })).issues).toMatchObject([
    { id: '300' },
  ]);
});

test.each([{}, { org: 'acme' }])('an issue and its latest event are read: %j', async (query) => {
  expect((await get('issues/7', query)).body).toEqual(issue(7, 'Crash 7'));
  expect((await get('issues/7/latest-event', query)).body).toMatchObject({
    groupID: '7',
    entries: [{ type: 'exception' }],
  });
});

test('the token is masked where Sentry has recorded it', async () => {
  expect((await get('issues/301')).body.title).toBe('Bad token ***');
});

test.each([
  ['shows no issue 999', 'issues/999', {}],
  ['answered 404', 'projects', { org: 'unknown' }],
  ['answered 401', 'organizations', { key_name: 'dead' }],
])("Sentry's refusal is a 502 with its cause: %s", async (cause, path, query) => {
  const { status, body } = await get(path, query);
  expect([status, body.message]).toEqual([502, expect.stringContaining(cause)]);
});

test('a project that is not there is named', async () => {
  expect((await search({ project: 'gone' })).fields.project).toContain('no project "gone"');
});

test.each([
  [400, 'organizations', { key_name: '' }],
  [400, 'organizations', { key_name: 'unknown' }],
  [400, 'organizations', { key_name: 'github' }],
  [400, 'projects', {}],
  [400, 'projects', { org: '..' }],
  [400, 'issues', { org: 'acme' }],
  [404, 'issues/7%2F..%2F8', {}],
  [404, 'issues/7%3Fa=b/latest-event', {}],
])('bad input is a %d, and never reaches Sentry: %s %j', async (status, path, query) => {
  sentry.requests.length = 0;
  expect((await get(path, query)).status).toBe(status);
  expect(sentry.requests).toEqual([]);
});
