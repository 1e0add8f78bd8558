import { MAINTAINER, sampleReview, shareStack, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => void ({ api, model } = stack = await shareStack()));
afterAll(() => stack.close());

const REVIEW = sampleReview({ file: 'a', line: 1, description: 'Off by one.' });
const openPull = (type) => stack[type].createRepo({ a: '1\n' }).openPull({ a: '2\n' });

function review(cli, script) {
  model.script(script);
  const request = { provider_key: 'github', prompt: 'Review', task_type: 'pr_review' };
  const config = { cli, pr_number: 1 };
  return api.runTask({ ...request, repo_url: openPull('github').repo.webUrl, config });
}
const READ = { review_result: { issues: [{ description: 'Off by one.' }] } };

test('the comment "/review" asks for a review, and "/reviewer" does not', async () => {
  const pull = openPull('gitlab');
  const say = (text) =>
    api.deliver(stack.gitlab.commentDelivery(pull, pull.comment(MAINTAINER, text)));
  model.script([{ structured: REVIEW }]);
  expect((await say('/reviewer @somebody')).body.status).toBe('ignored');
  await say('/review');
  await waitFor('the review', () => pull.comments.length > 0);
  expect(pull.comments).toMatchObject([{ body: expect.stringContaining('Off by one.') }]);
});

test('an answer with a comment, single quotes and a trailing comma is repaired at no cost', async () => {
  const text = JSON.stringify(REVIEW, null, 2)
    .replace('"verdict"', "// My review\n  'verdict'")
    .replace(/\n\}$/, ',\n}');
  expect(await review('codex', [{ text }])).toMatchObject(READ);
  expect(model.requests).toHaveLength(1);
});

test('an answer that is cut short is asked for again, in the same conversation', async () => {
  const cut = JSON.stringify(REVIEW).replace(/Off by.*/, 'Half a senten');
  expect(await review('codex', [{ text: cut }, { structured: REVIEW }])).toMatchObject(READ);
  expect(model.requests[1].text).toMatch(/Half a senten.*could not be read as a review/s);
});

test('an answer is asked for again only once', async () => {
  const task = await review('codex', () => ({ text: 'Looks good to me!' }));
  expect([task.review_result.parse_failed, model.requests.length]).toEqual([true, 2]);
});
