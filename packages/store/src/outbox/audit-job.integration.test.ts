import { randomUUID } from 'node:crypto';
import { openTestStore } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import * as store from '../index.ts';

let opened;
beforeAll(async () => void (opened = await openTestStore()));
afterAll(() => opened.close());

const teamId = store.DEFAULT_TEAM_ID;
const to = 'https://host/a/b';
const answer = { pr_url: `${to}/pull/7`, pr_number: 7, branch: 'b' };
const refusal = { status: 'failed', code: 'provider_refused', message: 'it quotes a secret' };

test.each([
  ['create_pr', { status: 'done', answer }, 'pull_request.publish', answer],
  ['post_review', { status: 'done' }, 'review.post', { pr_number: 3 }],
  ['share_review', refusal, 'review.post', { code: 'provider_refused' }],
])('the end of a %s is audited once', async (kind, outcome, action, details) => {
  const config = { cli: 'codex', timeout_seconds: 5, pr_number: 3 };
  const task = { teamId, type: 'code', repoUrl: to, prompt: 'p', config, secrets: {} };
  const { id } = await store.createTask(opened, task);
  const outboxJobId = await opened.transact((tx) => store.addTaskJob(tx, { id, teamId }, { kind }));
  const leaseOwner = { workerId: randomUUID(), leaseSeconds: 600 };
  const lease = await store.claimOutboxJob(opened.db, outboxJobId, leaseOwner);
  const finish = () => opened.transact((tx) => store.finishOutboxJob(tx, lease, outcome));
  await finish();
  await expect(finish()).rejects.toThrow(store.LeaseLostError);

  const { rows } = await store.listAudit(opened.db, { target: id, limit: 10, offset: 0 });
  expect(rows).toMatchObject([{ actor: 'worker', teamName: 'default', action }]);
  expect(rows[0].details).toEqual({ status: outcome.status, to, ...details });
});
