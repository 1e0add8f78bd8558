import {
  NEVER,
  WEBHOOK_SECRET,
  runSql,
  sampleReview,
  signGitHubDelivery,
  shareStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  stack = await shareStack();
  ({ api, model } = stack);
});
afterAll(() => stack.close());

const REVIEW = { structured: sampleReview({ file: 'a', line: 1 }) };
const openPull = (type, options) =>
  stack[type].createRepo({ a: '1\n' }).openPull({ a: '2\n' }, options);
const review = async (delivery) => api.settled((await api.deliver(delivery)).body.task_id);

describe.each(['github', 'gitlab'])('%s', (type) => {
  test('a wrong secret is a 401, and what needs no review is a 200 with the reason', async () => {
    const { delivery } = stack[type];
    const pull = openPull(type);
    const elsewhere = JSON.parse(
      delivery(pull).body.replaceAll(stack[type].url, 'https://other.example'),
    );
    const foreign =
      type === 'github'
        ? signGitHubDelivery('pull_request', JSON.stringify(elsewhere), WEBHOOK_SECRET)
        : { ...delivery(pull), body: elsewhere };

    expect((await api.deliver(delivery(pull, 'opened', 'wrong'))).status).toBe(401);
    expect(await api.deliver(delivery(pull, 'closed'))).toMatchObject({
      status: 200,
      body: { status: 'ignored' },
    });
    expect((await api.deliver(delivery(openPull(type, { isDraft: true })))).body).toEqual({
      status: 'skipped',
      reason: expect.stringContaining('draft'),
    });
    expect((await api.deliver(foreign)).body).toEqual({
      status: 'skipped',
      reason: expect.stringContaining(`forges.${type}.url`),
    });
  });

  test('a redelivery or a new title costs no model call, and a push is reviewed', async () => {
    const { delivery } = stack[type];
    const pull = openPull(type);
    model.script([REVIEW, { structured: sampleReview({ file: 'b', line: 1 }) }]);
    await review(delivery(pull));
    expect((await api.deliver(delivery(pull))).body.status).toBe('deduplicated');
    expect((await api.deliver(delivery(pull, 'retitled'))).status).toBe(200);
    pull.push({ b: '3\n' });
    await review(delivery(pull, 'pushed'));
    expect(pull.comments.map(({ commit }) => commit)).toEqual(
      pull.versions.map(({ head }) => head),
    );
    expect(model.requests).toHaveLength(2);
  });

  test('a forge that stores the review and answers 502 gets it once, for one model call', async () => {
    const pull = openPull(type);
    model.script([REVIEW]);
    stack[type].faults.push({
      match: /^POST .*(reviews|discussions)$/,
      status: 502,
      isStored: true,
    });
    expect(await review(stack[type].delivery(pull))).toHaveProperty('review_url');
    expect([pull.summaries.length, pull.comments.length, model.requests.length]).toEqual([1, 1, 1]);
  });

  test('a pull request is reviewed by its number alone, and nothing is posted unasked', async () => {
    const pull = openPull(type);
    model.script([REVIEW]);
    const task = await api.runTask({
      repo_url: pull.repo.webUrl,
      provider_key: type,
      prompt: 'Review',
      task_type: 'pr_review',
      config: { pr_number: 1 },
    });
    expect(task.review_result.issues).toMatchObject([{ file: 'a', line: 1 }]);
    expect(pull.summaries).toEqual([]);
  });
});

test('the signature covers the bytes as they were sent, as a form too', async () => {
  const json = stack.github.delivery(openPull('github', { isDraft: true })).body;
  const signed = signGitHubDelivery('pull_request', json, WEBHOOK_SECRET);
  expect((await api.deliver({ ...signed, body: `${json} ` })).status).toBe(401);
  const form = signGitHubDelivery(
    'pull_request',
    `${new URLSearchParams({ payload: json }).toString()}`,
    WEBHOOK_SECRET,
  );
  expect((await api.deliver(form)).body.status).toBe('skipped');
  expect(
    (await api.deliver(signGitHubDelivery('pull_request', '{"action":"opened"}', WEBHOOK_SECRET)))
      .body.fields,
  ).toHaveProperty('pull_request');
  expect((await api.deliver({ ...signed, body: 'x'.repeat(5 * 2 ** 20 + 1) })).status).toBe(413);
});

test('a webhook without a secret is off, and one without a key says which setting is missing', async () => {
  const bare = await stack.addGateway({
    'code_review.webhook_secrets.gitlab': undefined,
    'code_review.default_key_name': undefined,
  });
  expect((await bare.deliver(stack.gitlab.delivery(openPull('gitlab'), 'opened', ''))).status).toBe(
    503,
  );
  expect((await bare.deliver(stack.github.delivery(openPull('github')))).body.reason).toContain(
    'code_review.default_key_name',
  );
});

test('a ref that lags behind its webhook is waited for', async () => {
  const { gitlab } = stack;
  const pull = openPull('gitlab', { isFork: true });
  const stale = pull.headCommit;
  pull.push({ a: 'the newest line\n' });
  pull.repo.git('update-ref', pull.ref, stale);
  gitlab.requests.length = 0;
  model.script([REVIEW]);
  const reviewing = review(gitlab.delivery(pull, 'pushed'));
  await waitFor(
    'a second fetch',
    () => gitlab.requests.filter((call) => call.endsWith('info/refs')).length > 1,
  );
  pull.repo.git('update-ref', pull.ref, pull.headCommit);
  expect((await reviewing).status).toBe('completed');
  expect(model.requests[0].text).toContain('the newest line');
});

test('a review that cannot be posted is kept, says why, and may be delivered again', async () => {
  const pull = openPull('github');
  model.script([REVIEW, { after: NEVER }]);
  stack.github.faults.push({ match: /^POST .*reviews$/, status: 403 });
  expect(await review(stack.github.delivery(pull))).toMatchObject({
    status: 'completed',
    review_result: { verdict: 'request_changes' },
    review_error: expect.stringMatching(/not posted.*403.*permission/),
  });
  const { status, body } = await api.deliver(stack.github.delivery(pull));
  await api.post(`tasks/${body.task_id}/cancel`);
  await api.settled(body.task_id);
  expect(status).toBe(201);
});

test('an answer in prose is posted as a review that did not finish', async () => {
  const pull = openPull('github');
  model.script(() => ({ text: 'Looks good to me!' }));
  const task = await review(stack.github.delivery(pull));
  expect(task).toMatchObject({
    review_result: { parse_failed: true },
    review_error: expect.any(String),
  });
  expect(pull.summaries).toMatchObject([
    { state: 'COMMENTED', body: expect.stringContaining('did not finish') },
  ]);
});

test('a review that waits for its forge can be canceled, and is then never posted', async () => {
  const pull = openPull('github');
  const limit = { match: /^POST .*reviews$/, status: 429, headers: { 'retry-after': '3600' } };
  stack.github.faults.push(limit);
  model.script([REVIEW]);
  const { task_id: id } = (await api.deliver(stack.github.delivery(pull))).body;
  await waitFor('a try at posting', () => limit.times === 0);
  await waitFor(
    'the cancel to be taken',
    async () => (await api.post(`tasks/${id}/cancel`)).status === 200,
  );
  expect(await api.getTask(id)).toMatchObject({
    status: 'failed',
    review_result: { verdict: 'request_changes' },
  });
  const postings = "select id from outbox where task_id = $1 and errand ->> 'kind' = 'post_review'";
  expect(await runSql(stack.databaseUrl, postings, [id])).toEqual([]);
});

test("GitHub's ping is answered with a 200, so that the hook shows as working", async () => {
  const ping = signGitHubDelivery('ping', '{"zen":"Hello","hook_id":1}', WEBHOOK_SECRET);
  expect(await api.deliver(ping)).toMatchObject({ status: 200, body: { status: 'ignored' } });
});
