import { fillDiskUnder, makeReadOnly, runSql, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, request;
beforeAll(async () => {
  stack = await startStack({ settings: { 'workers.lease_seconds': 3 } });
  const repo_url = stack.github.createRepo({ a: '1\n' }).cloneUrl;
  request = { repo_url, provider_key: 'github', prompt: 'Go' };
});
afterAll(() => stack.close());

const query = (text, values) => runSql(stack.databaseUrl, text, values);

/** Starts a task, and begins `outage` just before the model's last answer. */
async function answerDuring(outage) {
  const { api, model } = stack;
  const answer = Promise.withResolvers();
  model.script([{ shell: 'echo 2 > a' }, { text: 'All done.', after: answer.promise }]);
  const id = await api.createTask(request);
  const stream = api.stream(id);
  await waitFor('the last request', () => model.requests.length === 2);
  const undo = await outage();
  answer.resolve();
  return { id, stream, undo };
}

async function expectOneWholeRun({ id, stream }) {
  const { api, model } = stack;
  expect(await api.settled(id)).toMatchObject({
    status: 'completed',
    result: 'All done.',
    usage: { input_tokens: 200, output_tokens: 40 },
    changes_summary: { files_modified: 1 },
  });
  expect(model.requests).toHaveLength(2);
  await stream.ended;
  expect(stream.transcript.join()).toContain('All done.');
  expect(stream.milestones).not.toContain('task_requeued');
  await waitFor('health', async () => (await api.get('/health')).status === 200);
}

test('a run that answers while Postgres is read-only for over a lease is stored once', async () => {
  const { api } = stack;
  const run = await answerDuring(() => makeReadOnly(stack.databaseUrl));
  await waitFor('the lease to run out', async () => {
    const expired = `select from tasks where id = $1 and due_at < now() - interval '1 s'`;
    return (await query(expired, [run.id])).length > 0;
  });
  expect((await api.post('tasks', request)).status).toBe(503);
  expect(await api.get('/health')).toMatchObject({ status: 503, body: { postgres: 'read_only' } });

  // The worker has free slots, so it would itself take the task over.
  await run.undo();
  await expectOneWholeRun(run);
  expect(await query('select sum(requests)::int as n from spend')).toEqual([{ n: 2 }]);
});

(process.platform === 'linux' ? test : test.skip)(
  'a run that answers while the disk of Postgres is full is stored once',
  async () => {
    const run = await answerDuring(() => fillDiskUnder(stack.databaseUrl, 'spend'));
    const probes = await stack.workers[0].ready();
    await waitFor(
      'the worker to say so',
      async () => (await (await fetch(`${probes}/health`)).json()).postgres === 'full',
    );
    await run.undo();
    await expectOneWholeRun(run);
    // The fault emptied the table, so only the last answer is in it.
    expect(await query('select sum(requests)::int as n from spend')).toEqual([{ n: 1 }]);
  },
);
