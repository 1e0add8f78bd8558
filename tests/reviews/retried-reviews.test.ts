import { BOT, MAINTAINER, runSql, sampleReview, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => void ({ api, model } = stack = await startStack()));
afterEach(() => expect([...stack.github.violations, ...stack.gitlab.violations]).toEqual([]));
afterAll(() => stack.close());

const openPull = (type) => stack[type].createRepo({ a: '1\n' }).openPull({ a: '2\n' });
const postsEnded = (id) =>
  waitFor("the task's posts to end", async () => {
    const unsent = 'select from outbox where task_id = $1 and due_at is not null';
    return (await runSql(stack.databaseUrl, unsent, [id])).length === 0;
  });

test('a failed fix that is retried before its reply is posted pushes only its finished work', async () => {
  const pull = openPull('github');
  const { repo, details } = pull;
  const retried = Promise.withResolvers();
  const limit = { match: /^POST .*comments$/, status: 503, times: Infinity };
  stack.github.faults.push(limit);
  model.script([
    { shell: 'echo half > a' },
    { trouble: 'out_of_credit' },
    { shell: 'echo whole > a', after: retried.promise },
    { text: 'Fixed.' },
  ]);
  await api.deliver(
    stack.github.commentDelivery(pull, pull.comment(MAINTAINER, '/codeforge fix it')),
  );
  const { id } = await waitFor(
    'the failure',
    async () => (await api.get('tasks?error_code=model_out_of_credit')).body.tasks[0],
  );
  await api.post(`tasks/${id}/retry`);
  await postsEnded(id);
  limit.times = 0;
  expect(repo.read(details.headBranch, 'a').toString()).toBe('2\n');

  retried.resolve();
  await api.settled(id);
  await postsEnded(id);
  expect(repo.read(details.headBranch, 'a').toString()).toBe('whole\n');
  expect(pull.notes.filter(({ author }) => author === BOT)).toMatchObject([
    { body: expect.stringContaining('Pushed') },
  ]);
});

test("a client's review that is retried does not replace the review of a later commit", async () => {
  const pull = openPull('gitlab');
  const config = { pr_number: pull.number, output_mode: 'post_comments' };
  const request = {
    repo_url: pull.repo.cloneUrl,
    provider_key: 'gitlab',
    task_type: 'pr_review',
    prompt: 'Review',
    config,
  };
  model.script([{ trouble: 'out_of_credit' }, { structured: sampleReview() }]);
  const { id } = await api.runTask(request);
  pull.push({ a: '3\n' });
  await api.runTask(request);
  await api.post(`tasks/${id}/retry`);
  expect(await api.settled(id)).toMatchObject({ error_code: 'superseded' });
  await postsEnded(id);
});
