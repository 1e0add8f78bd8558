import { routes } from '@codeforge/contract';
import { addTeam, addToken, runSql, serveOnLoopback, startStack } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

// Whatever the team "owner" has is named OWNED, or has the id TASK, and each request aims at that.
const OWNED = 'owned-thing';
const TASK = '77a2ffbd-11b6-4654-9325-89306d55bc89';
const PARAMS = {
  taskID: TASK,
  name: OWNED,
  runID: TASK,
  team: 'owner',
  token: 'main',
  issueID: '1',
  file: 'workflow.json',
};

const task = { repo_url: 'https://git.example/acme/app', prompt: 'Go' };
const key = { name: OWNED, provider: 'sentry', token: 'made-up' };
const server = { name: OWNED, transport: 'http', url: 'https://mcp.example/mcp' };
const tool = { name: OWNED, type: 'custom', description: 'A tool' };
const workflow = {
  name: OWNED,
  steps: [{ name: 'get', type: 'fetch', config: { url: 'https://a.example' } }],
};
const schedule = { name: OWNED, cron: '0 0 1 1 *', task };
const trigger = { name: OWNED, event: 'mention', workflow: 'knowledge-update' };
const backlog = { name: OWNED, provider_key: 'github' };
const review = {
  verdict: 'approve',
  score: 9,
  summary: '',
  issues: [],
  auto_fixable: false,
  duration_seconds: 1,
  reviewed_by: 'codex:o3',
};

const OPEN = [200, 200, 200];
const SIGNED = [401, 401, 401];
const ADMIN = [401, 403, 403];
const SHARED = [401, 200, 200];
const LIST = [...SHARED, { listsOwned: true }];
const create = (body) => [401, 403, 201, { body: { ...body, name: 'new-thing' } }];
const change = (body) => [401, 403, 404, { body }];
const read = (status = 200) => [401, status, 404];
// The owner's call gets as far as Sentry, which is not there; to a stranger the key is unknown.
const sentry = (more = '') => [401, 502, 400, { query: `key_name=${OWNED}${more}` }];

/** A route's statuses: with no token, the owner's read-only token, and another team's token. */
const TABLE = {
  getInfo: OPEN,
  getHealth: OPEN,
  getReadiness: OPEN,
  getMetrics: OPEN,
  getDocs: OPEN,
  getOpenApi: OPEN,
  getFileSchema: OPEN,
  getDocsScript: OPEN,
  getDocsStyle: OPEN,
  receiveGitHubWebhook: SIGNED,
  receiveGitLabWebhook: SIGNED,
  receiveTeamGitHubWebhook: SIGNED,
  receiveTeamGitLabWebhook: SIGNED,
  verifyToken: SHARED,
  listTaskTypes: SHARED,
  listClis: SHARED,
  getCliHealth: [401, 503, 503],
  createTask: change({ ...task, config: { workspace_task_id: TASK } }),
  listTasks: LIST,
  getTask: read(),
  streamTask: read(),
  getDiff: read(),
  getReviewReport: read(),
  cancelTask: change(),
  deleteTask: change(),
  retryTask: change(),
  retryTasks: [401, 403, 200, { body: { error_code: 'canceled' } }],
  instructTask: change({ prompt: 'More' }),
  reviewTask: change(),
  createPullRequest: change(),
  postReview: change(),
  listWorkspaces: LIST,
  deleteWorkspace: change(),
  createWorkflow: create(workflow),
  listWorkflows: LIST,
  getWorkflow: read(),
  replaceWorkflow: change(workflow),
  deleteWorkflow: change(),
  runWorkflow: change(),
  listRuns: LIST,
  getRun: read(),
  streamRun: read(),
  cancelRun: change(),
  retryRun: change(),
  cancelRuns: [401, 403, 200, { query: `workflow=${OWNED}` }],
  createSchedule: create(schedule),
  listSchedules: LIST,
  getSchedule: read(),
  changeSchedule: change(),
  deleteSchedule: change(),
  runSchedule: change(),
  listScheduleRuns: read(),
  createTrigger: create(trigger),
  listTriggers: LIST,
  deleteTrigger: change(),
  createBacklog: [401, 403, 400, { body: { ...backlog, repo_url: task.repo_url } }],
  listBacklogs: LIST,
  getBacklog: read(),
  deleteBacklog: change(),
  createKey: create(key),
  listKeys: LIST,
  verifyKey: read(502),
  deleteKey: change(),
  listRepositories: [401, 200, 400, { query: 'provider_key=github' }],
  listSentryOrganizations: sentry(),
  listSentryProjects: sentry('&org=a'),
  listSentryIssues: sentry('&org=a&project=b'),
  getSentryIssue: sentry(),
  getSentryLatestEvent: sentry(),
  createMcpServer: create(server),
  listMcpServers: LIST,
  deleteMcpServer: change(),
  listToolCatalog: SHARED,
  createTool: create(tool),
  listTools: LIST,
  getTool: read(),
  deleteTool: change(),
  getUsage: LIST,
  getOverview: SHARED,
  listWebhookDeliveries: LIST,
  createTeam: ADMIN,
  listTeams: ADMIN,
  getTeam: ADMIN,
  changeTeam: ADMIN,
  createToken: ADMIN,
  listTokens: ADMIN,
  revokeToken: ADMIN,
  pauseTeam: ADMIN,
  resumeTeam: ADMIN,
  pauseAll: ADMIN,
  resumeAll: ADMIN,
  listAudit: ADMIN,
  createProfile: create({}),
  listProfiles: LIST,
  getProfile: read(),
  deleteProfile: change(),
};

let stack, sentryOutage, reader, stranger;
beforeAll(async () => {
  sentryOutage = await serveOnLoopback((_, response) => response.writeHead(503).end());
  stack = await startStack({ workers: 0, settings: { 'sentry.url': sentryOutage.url } });
  const webhook = { secret: 'made-up', key_name: 'github' };
  const owner = await addTeam(stack.api, 'owner', {
    webhooks: { github: webhook, gitlab: webhook },
  });
  reader = await addToken(stack.api, 'owner', { name: 'reader', scopes: ['read'] });
  stranger = await addTeam(stack.api, 'stranger');

  await stack.registerKeys(owner);
  await owner.post('keys', key);
  await owner.post('mcp/servers', server);
  await owner.post('tools', tool);
  await owner.post('profiles', { name: OWNED });
  await owner.createTask(task);
  await owner.post('workflows', workflow);
  await owner.post(`workflows/${OWNED}/run`);
  await owner.post('schedules', schedule);
  await owner.post('triggers', trigger);
  await owner.post('backlogs', { ...backlog, repo_url: `${stack.github.url}/acme/app` });
  await runSql(
    stack.databaseUrl,
    `update tasks set id = '${TASK}', status = 'completed', due_at = null,
       review_result = '${JSON.stringify(review)}';
     update workflow_runs set id = '${TASK}', status = 'completed', finished_at = now();
     insert into snapshots (task_id, base_branch, base_commit, head_commit, diff)
       values ('${TASK}', 'main', 'a', 'b', 'a diff');
     insert into webhook_deliveries (team_id, forge, event, status, reason)
       select team_id, 'github', 'ping', 'ignored', '${OWNED}' from tasks;
     insert into spend (team_id, day, repo_url, model, requests, input_tokens, cached_input_tokens, output_tokens, cost_usd)
       select team_id, now(), repo_url, '${OWNED}', 1, 1, 0, 1, 1 from tasks`,
  );
});
afterAll(() => Promise.all([stack.close(), sentryOutage.close()]));

test('every route has a row in the table', () => {
  expect(Object.keys(TABLE).toSorted()).toEqual(Object.keys(routes).toSorted());
});

test.each(Object.entries(TABLE))('%s admits whom it should', async (operation, row) => {
  const [ofNobody, ofReader, ofStranger, { body, query = '', listsOwned } = {}] = row;
  const { method, path } = routes[operation];
  const url = `${path.replaceAll(/:(\w+)/g, (_, name) => PARAMS[name])}?${query}`;
  const call = (api, headers) => api.call(method.toUpperCase(), url, body, headers);

  for (const authorization of ['', 'Bearer wrong', 'Bearer cft_wrong', stack.api.token]) {
    expect((await call(stack.api, { authorization })).status).toBe(ofNobody);
  }
  const replies = [await call(reader), await call(stranger)];
  expect(replies.map(({ status }) => status)).toEqual([ofReader, ofStranger]);
  const showsOwned = (reply) => new RegExp(`${OWNED}|${TASK}`).test(JSON.stringify(reply.body));
  expect(listsOwned && replies.map(showsOwned)).toEqual(listsOwned && [true, false]);
});

test("a task cannot use another team's key or tool, and the names are free for others", async () => {
  const uses = [{ provider_key: 'github' }, { config: { tools: [{ name: OWNED }] } }];
  for (const use of uses) {
    const request = { ...task, repo_url: `${stack.github.url}/acme/app`, ...use };
    expect((await stranger.post('tasks', request)).body.message).toMatch(/there is no (key|tool)/);
  }
  const third = await addTeam(stack.api, 'third');
  for (const [path, body] of Object.entries({ keys: key, tools: tool, 'mcp/servers': server })) {
    expect((await third.post(path, body)).status).toBe(201);
  }
});

test('only the admin can act as another team', async () => {
  const asOwner = { 'x-codeforge-team': 'owner' };
  const statusFor = async (api, headers) => (await api.get(`tasks/${TASK}`, headers)).status;
  expect(await statusFor(stack.api)).toBe(404);
  expect(await statusFor(stack.api, asOwner)).toBe(200);
  expect(await statusFor(reader, asOwner)).toBe(200);
  expect(await statusFor(stranger, asOwner)).toBe(404);
  expect((await stack.api.get('tasks', { 'x-codeforge-team': 'nobody' })).status).toBe(404);
});
