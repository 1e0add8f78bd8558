import {
  BOT,
  MAINTAINER,
  STRANGER,
  create,
  runSql,
  startReceiver,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api, receiver;
beforeAll(async () => {
  [stack, receiver] = await Promise.all([startStack(), startReceiver()]);
  ({ api } = stack);
  await create(api, 'workflows', {
    name: 'tell',
    parameters: [{ name: 'what', required: true }, { name: 'actor' }],
    steps: [
      {
        name: 'tell',
        type: 'action',
        config: { kind: 'notify', url: receiver.url, text: '{{.Params.actor}}: {{.Params.what}}' },
      },
    ],
  });
});
afterAll(() => Promise.all([stack.close(), receiver.close()]));

/** Sends the deliveries, and returns what the runs that they start report. */
async function told(...deliveries) {
  for (const delivery of deliveries) expect((await api.deliver(delivery)).status).toBe(200);
  const busy = 'select from outbox where due_at is not null';
  await waitFor(
    'all work to end',
    async () => (await runSql(stack.databaseUrl, busy)).length === 0,
  );
  return receiver.received.splice(0).map(({ body }) => JSON.parse(body).text);
}

describe.each(['github', 'gitlab'])('on %s', (type) => {
  async function watch(event, what, more) {
    const forge = stack[type];
    const repo = forge.createRepo({ a: '1\n' });
    const trigger = {
      name: `${type}-${event}`,
      event,
      workflow: 'tell',
      params: { what },
      repositories: [repo.webUrl],
    };
    await create(api, 'triggers', { ...trigger, ...more });
    return { forge, repo, issue: repo.openIssue({ title: 'Slow <!channel>', body: '' }) };
  }

  test('only the chosen label counts, in the chosen repository, from somebody else who may write', async () => {
    const { forge, issue } = await watch('issue_labeled', '{{.Event.title}}', { labels: ['Go'] });
    const label = (options, on = issue) =>
      forge.issueDelivery(on, 'labeled', { label: 'go', ...options });
    const elsewhere = forge.createRepo({ a: '1\n' }).openIssue({ title: 'Other', body: '' });
    expect(
      await told(
        label({ label: 'bug' }),
        label({}, elsewhere),
        label({ actor: STRANGER }),
        label({ actor: BOT }),
      ),
    ).toEqual([]);
    const delivery = label();
    expect(await told(delivery, delivery)).toEqual([`${MAINTAINER.login}: Slow &lt;!channel&gt;`]);
  });

  test("a stranger's issue counts where write access is not demanded", async () => {
    const { forge, repo } = await watch('issue_opened', 'opened', { require_write_access: false });
    const open = (author) =>
      forge.issueDelivery(repo.openIssue({ title: 'Hi', body: '', author }), 'opened');
    expect(await told(open(STRANGER), open(BOT))).toEqual([`${STRANGER.login}: opened`]);
  });

  test('an assignment or a mention must be of us', async () => {
    const assigned = await watch('issue_assigned', 'assigned');
    const assign = (assignee) =>
      assigned.forge.issueDelivery(assigned.issue, 'assigned', { assignee });
    expect(await told(assign(STRANGER), assign(BOT))).toHaveLength(1);
    const { forge, issue } = await watch('mention', '{{.Event.comment}}');
    const say = ({ login }) =>
      forge.issueCommentDelivery(issue, issue.comment(MAINTAINER, `@${login} look`));
    expect(await told(say(STRANGER), say(BOT))).toEqual([
      `${MAINTAINER.login}: @${BOT.login} look`,
    ]);
  });

  test('a failed run counts unless it is on our branch or a fork, and a deployment once it has ended', async () => {
    const { forge, repo } = await watch('ci_failed', '{{.Event.branch}}');
    repo.commit('codeforge/fix', { a: '2\n' }, 'main');
    const fail = (branch, isFork) =>
      forge.ciDelivery(repo.failCi({ branch, isFork, jobs: { unit: 'no' } }));
    expect(await told(fail('codeforge/fix'), fail('main', true), fail('main'))).toEqual([
      `${MAINTAINER.login}: main`,
    ]);
    const site = await watch('deployment_finished', '{{.Event.environment}} {{.Event.state}}');
    const deploy = (state) =>
      forge.deploymentDelivery(site.repo, {
        environment: 'live',
        state,
        url: 'https://live.example',
      });
    expect(await told(deploy('pending'), deploy('success'))).toEqual([
      `${MAINTAINER.login}: live success`,
    ]);
  });
});

test.each([
  ['workflow', { workflow: 'missing' }],
  ['params.what', {}],
  ['params.what', { params: { what: '{{.Event.titel}}' } }],
  ['repositories.0', { params: { what: 'x' }, repositories: ['acme/app'] }],
])('a trigger is refused for its %s', async (field, more) => {
  const { body } = await api.post('triggers', {
    name: 'bad',
    event: 'mention',
    workflow: 'tell',
    ...more,
  });
  expect(Object.keys(body.fields)).toEqual([field]);
});
