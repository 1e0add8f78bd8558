import { BOT, MAINTAINER, startFakeForge } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, jest, test } from '@jest/globals';
import { gitLabWebhook } from './gitlab-webhook.ts';
import { connectGitLab } from './gitlab.ts';

let fake;
beforeAll(async () => {
  fake = await startFakeForge('gitlab');
});
afterAll(() => fake.close());
afterEach(() => {
  jest.restoreAllMocks();
  expect(fake.violations).toEqual([]);
});

function openPull(options) {
  const pull = fake.createRepo({ a: '1' }).openPull({ a: '2' }, options);
  const access = { host: fake.host, token: BOT.token, fetch, signal: new AbortController().signal };
  return { pull, gitlab: connectGitLab(access, pull.repo.path) };
}

const received = ({ headers, body }) => ({
  header: (name) => headers[name],
  body: Buffer.from(body),
});
const signingToken = (byte) => `whsec_${Buffer.alloc(32, byte).toString('base64')}`;

test('approves the head only, and takes that back any number of times', async () => {
  const {
    pull,
    gitlab: { approvals },
  } = openPull();
  const old = pull.headCommit;
  const head = pull.push({ a: '3' });
  expect([await approvals.approve(1, old), pull.isApproved]).toEqual([false, false]);
  expect([await approvals.approve(1, head), pull.isApproved]).toEqual([true, true]);
  expect(await approvals.isApprovedBy(1, BOT.login)).toBe(true);
  expect(await approvals.isApprovedBy(1, MAINTAINER.login)).toBe(false);
  await approvals.unapprove(1);
  await approvals.unapprove(1);
  expect(pull.isApproved).toBe(false);
});

test('an approval of our own merge request is refused without an error', async () => {
  const { pull, gitlab } = openPull({ author: BOT });
  expect(await gitlab.approvals.approve(1, pull.headCommit)).toBe(false);
});

test('a status goes to the source branch, and a clash with another update is passing', async () => {
  const { pull, gitlab } = openPull({ headBranch: 'R&D/é' });
  const request = await gitlab.getPullRequest(1);
  const set = () =>
    gitlab.setStatus(request, pull.headCommit, { state: 'success', description: 'a & b' });
  fake.faults.push({ match: /statuses/, status: 409 });
  await expect(set()).rejects.toMatchObject({ code: 'provider_unavailable' });
  await set();
  expect(pull.repo.statuses).toMatchObject([{ ref: 'R&D/é', description: 'a & b' }]);
});

test("a status joins the project's own pipeline, and stays pending in no earlier one", async () => {
  const { pull, gitlab } = openPull({ headBranch: 'topic' });
  const request = await gitlab.getPullRequest(1);
  await gitlab.setStatus(request, pull.headCommit, { state: 'pending', description: '' });
  pull.pipeline = { id: 7, sha: pull.headCommit, ref: pull.ref };
  await gitlab.setStatus(request, pull.headCommit, { state: 'success', description: '' });
  expect(pull.repo.statuses).toMatchObject([
    { state: 'pending', ref: 'topic' },
    { state: 'success', ref: pull.ref, pipelineId: 7 },
    { state: 'success', ref: 'topic' },
  ]);
});

test('a signature holds for its token, its body and five minutes', () => {
  const delivery = fake.delivery(openPull().pull, 'opened', signingToken(1));
  const verify = (sent, byte) => gitLabWebhook.verify(received(sent), signingToken(byte));
  const changed = { ...delivery, body: `${delivery.body} ` };
  expect([verify(delivery, 1), verify(delivery, 2), verify(changed, 1)]).toEqual([
    true,
    false,
    false,
  ]);
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 301_000);
  expect(verify(delivery, 1)).toBe(false);
});

test.each([
  ['project_12_bot', true],
  ['project_12_bot2', true],
  ['group_7_bot_4ffca233d829', true],
  ['service_account_group_7_6018816a18e5', true],
  ['project_12_botanist', false],
])('%s is a bot: %s', (login, isBot) => {
  const delivery = fake.commentDelivery(openPull().pull, {
    id: 1,
    author: { id: 9, login },
    body: 'b',
  });
  expect(gitLabWebhook.read(received(delivery)).isBot).toBe(isBot);
});
