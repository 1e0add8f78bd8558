import { routes } from '@codeforge/contract';
import {
  MAINTAINER,
  WEBHOOK_SECRET,
  addTeam,
  create,
  runSql,
  shareStack,
  signGitHubDelivery,
  startRun,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { stringify } from 'yaml';
import { anyValue, damagedText, damagedValue, listWithNul } from './damage.js';
import { NEW_NAME, listValidBodies } from './valid-bodies.js';

const RANDOM_BODIES = 20;
const WITH_BODY = Object.keys(routes).filter((operation) => routes[operation].body);
/** These need what only a worker can make, so even their valid bodies are refused once read. */
const NEED_A_WORKER = {
  createPullRequest: 409,
  postReview: 400,
  retryRun: 409,
};

let stack, api, valid, ids;
beforeAll(async () => void ({ api } = stack = await shareStack({ workers: 0 })));
afterAll(() => stack.close());

const query = (text, ...values) => runSql(stack.databaseUrl, text, values);

/** Puts the task in the state in which the route takes a request, so that its body is used. */
async function prepareTask(operation) {
  if (operation === 'instructTask' || operation === 'reviewTask')
    await query("update tasks set status = 'completed', due_at = null where id = $1", ids.taskID);
  else if (operation.startsWith('retryTask')) await api.post(`tasks/${ids.taskID}/cancel`);
}

async function addTask(operation) {
  const id = await api.createTask(valid.createTask);
  if (operation === 'instructTask' || operation === 'reviewTask')
    await query(
      `insert into snapshots (task_id, base_branch, base_commit, head_commit, diff)
       values ($1, 'main', 'a', 'b', 'a diff')`,
      id,
    );
  return id;
}

let sent = 0;
async function send(operation, text) {
  const { method, path } = routes[operation];
  const url = path.replaceAll(/:(\w+)/g, (_, name) => ids[name] ?? 'target');
  await prepareTask(operation);
  const reply = await api.call(method.toUpperCase(), url, text.replaceAll(NEW_NAME, `n${sent++}`));
  if (!reply.headers.has('retry-after') || !reply.body.message.includes('a minute')) return reply;
  await query('delete from rate_windows');
  return send(operation, text);
}

function anyBody(value, writers) {
  return fc.oneof(
    ...writers.flatMap((write) => [
      { weight: 6, arbitrary: damagedValue(value).map((damaged) => write(damaged)) },
      { weight: 2, arbitrary: damagedText(write(value)) },
      { weight: 1, arbitrary: anyValue.map((other) => write(other)) },
    ]),
  );
}

const forAll = (bodies, check, examples = []) =>
  fc.assert(fc.asyncProperty(bodies, check), {
    examples,
    numRuns: examples.length + RANDOM_BODIES,
    endOnFailure: true,
  });

describe('no body gets a 5xx', () => {
  beforeAll(async () => {
    valid = listValidBodies(stack.github.url);
    await query('delete from rate_windows');
    await addTeam(api, 'target');
    for (const name of ['target', 'used'])
      await create(api, 'workflows', { ...valid.createWorkflow, name });
    await create(api, 'schedules', { ...valid.changeSchedule, name: 'target' });
    ids = { runID: await startRun(api, 'target') };
  });

  test.each(WITH_BODY)('from %s', async (operation) => {
    await query('delete from rate_windows');
    ids.taskID = await addTask(operation);
    const writers = routes[operation].takesYaml ? [JSON.stringify, stringify] : [JSON.stringify];
    for (const write of writers) {
      const { status, body } = await send(operation, write(valid[operation]));
      const isTaken = status < 300 || status === NEED_A_WORKER[operation];
      expect(isTaken || body).toBe(true);
    }
    const withNul = listWithNul(valid[operation]).map((body) => [JSON.stringify(body)]);
    await forAll(
      anyBody(valid[operation], writers),
      async (body) => expect((await send(operation, body)).status).toBeLessThan(500),
      withNul,
    );
  });

  test.each(['github', 'gitlab'])('from the %s webhook, though it is signed', async (type) => {
    const forge = stack[type];
    const pull = forge.createRepo({ a: '1\n' }).openPull({ a: '2\n' });
    const deliveries = [
      forge.delivery(pull),
      forge.commentDelivery(pull, pull.comment(MAINTAINER, '/codeforge ask why?')),
      forge.issueDelivery(pull.repo.openIssue({ title: 'A', body: 'B' }), 'labeled', {
        label: 'bug',
      }),
    ];
    for (const delivery of deliveries)
      await forAll(anyBody(JSON.parse(delivery.body), [JSON.stringify]), async (body) => {
        const signed =
          type === 'github'
            ? signGitHubDelivery(delivery.headers['x-github-event'], body, WEBHOOK_SECRET)
            : { ...delivery, body };
        expect((await api.deliver(signed)).status).toBeLessThan(500);
      });
  });
});
