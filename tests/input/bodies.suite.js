import { writeFileSync } from 'node:fs';
import { addToken, create, scratchDir, shareStack } from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api;
beforeAll(async () => {
  stack = await shareStack({ workers: 0 });
  // Refusals count against a token's rate limit, so these have a token of their own.
  api = await addToken(stack.api, 'default', { name: 'bodies' });
});
afterAll(() => stack.close());

const TASK = { repo_url: 'https://git.example/acme/app', prompt: 'Go' };
const YAML_TASK = `task:\n  repo_url: ${TASK.repo_url}\n  prompt: Go\n`;
const STEPS = [{ name: 'a', type: 'action', config: { kind: 'set', values: { n: '1' } } }];

const refusal = (status, message) => ({
  status,
  body: { message: expect.stringMatching(message) },
});
const configOf = async (config) =>
  (await api.getTask(await api.createTask({ ...TASK, config }))).config;

describe('a body in YAML', () => {
  test('keeps versions and long ids as they were typed, and takes a lone value for a list', async () => {
    const config = '  config: { source_branch: 1.10, max_turns: 7, verify: { commands: true } }\n';
    const metadata = '  metadata: { id: 1234567890123456789 }\n';
    const yaml = `name: 007\ncron: 0 0 1 1 *\n${YAML_TASK}${config}${metadata}`;
    expect(await create(api, 'schedules', yaml)).toMatchObject({
      name: '007',
      task: {
        metadata: { id: '1234567890123456789' },
        config: { source_branch: '1.10', max_turns: 7, verify: { commands: ['true'] } },
      },
    });
  });

  test('may say "no" for false, and name one label without a list', async () => {
    await create(api, 'workflows', { name: 'plain', steps: STEPS });
    const yaml =
      'name: bugs\nevent: issue_labeled\nworkflow: plain\nlabels: bug\nrequire_write_access: no\n';
    await create(api, 'triggers', yaml);
    expect((await api.get('triggers')).body.triggers).toMatchObject([
      { labels: ['bug'], require_write_access: false },
    ]);
  });

  test.each([
    ['an unquoted cron', `cron: */15 * * * *\n${YAML_TASK}`, /line 2.*needs quotes/],
    ['a no-break space', `cron:\u00A00 0 1 1 *\n${YAML_TASK}`, /line 2.*no-break space/],
    [
      'an unquoted negated check',
      `cron: 0 0 1 1 *\n${YAML_TASK}  config:\n    verify:\n      commands:\n        - ! grep -r TODO src\n`,
      /line 9.*needs quotes/,
    ],
    ['a misspelled field', `cron: 0 0 1 1 *\n${YAML_TASK}timzone: UTC\n`, /timzone.*line 6/],
  ])('with %s is refused with the line', async (_, rest, message) => {
    expect(await api.post('schedules', `name: bad\n${rest}`)).toMatchObject(refusal(400, message));
  });

  test.each(['workflows', 'schedules', 'triggers'])(
    'whose aliases multiply is refused at /%s',
    async (path) => {
      const lines = Array.from(
        { length: 8 },
        (_, n) => `a${n + 1}: &a${n + 1} [${Array(10).fill(`*a${n}`).join(',')}]`,
      );
      expect(await api.post(path, ['a0: &a0 []', ...lines].join('\n'))).toMatchObject(
        refusal(400, /aliases are expanded/),
      );
    },
  );
});

test('340,000 empty steps are refused for their number, and none is looked at', async () => {
  const steps = Array.from({ length: 340_000 }, () => ({}));
  const reply = await api.post('workflows', { name: 'long', steps });
  expect(reply).toMatchObject(refusal(400, /limit/));
  expect(Object.keys(reply.body.fields)).toEqual(['body']);
});

test.each([
  ['timezone', 'BST', 'Europe/London'],
  ['cron', '0 9 * * ? *', 'write "0 9 * * *"'],
])('a schedule whose %s is %s is refused with what is meant', async (field, value, meant) => {
  const schedule = { name: 'times', cron: '0 9 * * *', task: TASK, [field]: value };
  expect((await api.post('schedules', schedule)).body.fields).toEqual({
    [field]: expect.stringContaining(meant),
  });
});

test.each([
  ['is followed by another line', '! grep -r TODO src\nmake', /command of its own/],
  ['has curly quotes', '! grep -r “TODO” src', /curly quote/],
])('a negated check that %s is refused, as it could not fail', async (_, command, message) => {
  const config = { verify: { commands: [command] } };
  expect(await api.post('tasks', { ...TASK, config })).toMatchObject(refusal(400, message));
});

test('a limit or a pull request number of 0 counts as unset', async () => {
  const zeros = { timeout_seconds: 0, max_turns: 0, max_budget_usd: 0, pr_number: 0 };
  expect(await configOf(zeros)).toEqual({ cli: 'claude-code', timeout_seconds: 3600 });
});

test("a timeout above the server's most is lowered, for a new task and for a retry", async () => {
  expect((await configOf({ timeout_seconds: 99_999 })).timeout_seconds).toBe(21_600);
  const id = await api.createTask(TASK);
  await api.post(`tasks/${id}/cancel`);
  await api.post(`tasks/${id}/retry`, { config: { timeout_seconds: 99_999 } });
  expect((await api.getTask(id)).config.timeout_seconds).toBe(21_600);
});

test("a gateway obeys the reference server's settings, and warns of one that means nothing", async () => {
  const file = `${scratchDir('settings')}/config.yaml`;
  writeFileSync(
    file,
    'tasks:\n  default_timeout: 300\n  max_timeout: 900\nsqlite:\n  path: a.db\n',
  );
  const moved = await stack.addGateway({}, { env: { CODEFORGE_CONFIG: file } });
  const timeoutOf = async (config) =>
    (await api.getTask(await moved.createTask({ ...TASK, config }))).config.timeout_seconds;
  expect([await timeoutOf({}), await timeoutOf({ timeout_seconds: 5000 })]).toEqual([300, 900]);
  const gateway = stack.gateways.pop();
  await gateway.stop();
  expect(gateway.output).toContain('sqlite.path has no meaning here');
});

test('refusals use up the rate limit, after which no schema is compiled and nothing cheap is barred', async () => {
  const limited = await addToken(stack.api, 'default', { name: 'limited' });
  const id = await limited.createTask(TASK);
  // Only compiling this schema shows that it is faulty, so a 429 proves that it was not compiled.
  const task = { ...TASK, config: { output_schema: { $ref: '#/nowhere' } } };
  const schedule = { name: 'heavy', cron: '0 0 1 1 *', task };
  const send = async () => [
    (await limited.post('tasks', task)).status,
    (await limited.post('schedules', schedule)).status,
  ];
  expect(await send()).toEqual([400, 400]);
  const rest = await Promise.all(Array.from({ length: 57 }, () => limited.post('tasks', {})));
  expect(new Set(rest.map(({ status }) => status))).toEqual(new Set([400]));

  expect(await send()).toEqual([429, 429]);
  expect((await limited.post(`tasks/${id}/cancel`)).status).toBe(200);
  expect((await api.post('tasks', task)).status).toBe(400);
});

describe('no trigger or schedule is left dead', () => {
  const needing = (name, parameter) => ({
    name,
    steps: STEPS,
    parameters: [{ name: parameter, required: true }],
  });

  test('a trigger is refused if its event lacks a parameter that the workflow requires', async () => {
    await create(api, 'workflows', needing('of-runs', 'run_id'));
    const trigger = { name: 'lacking', event: 'issue_opened', workflow: 'of-runs' };
    for (const params of [{}, { run_id: '{{.Event.run_id}}' }])
      expect(await api.post('triggers', { ...trigger, params })).toMatchObject(
        refusal(400, /params.run_id.*issue_opened does not give it/),
      );
    expect((await api.post('triggers', { ...trigger, event: 'ci_failed' })).status).toBe(201);
  });

  test.each([
    ['trigger', { event: 'issue_opened' }],
    ['schedule', { cron: '0 0 1 1 *', params: { title: 'A title' } }],
  ])(
    "a %s's workflow cannot be deleted, and is replaced only by one that fits",
    async (kind, more) => {
      const name = `of-${kind}`;
      const call = (method, body) => api.call(method, `workflows/${name}`, body);
      await create(api, 'workflows', needing(name, 'title'));
      await create(api, `${kind}s`, { name: 'user', workflow: name, ...more });
      const inUse = refusal(409, `the ${kind} "user"`);
      expect(await call('DELETE')).toMatchObject(inUse);
      expect(await call('PUT', needing(name, 'other'))).toMatchObject(inUse);

      const { body: read } = await call('GET');
      expect((await call('PUT', { ...read, description: 'Newer' })).status).toBe(200);
      expect((await call('GET')).body).toEqual({ ...read, description: 'Newer' });
      await api.call('DELETE', `${kind}s/user`);
      expect((await call('DELETE')).status).toBe(200);
    },
  );

  test.each([
    [404, 'unknown', 'unknown'],
    [409, 'code-review', 'code-review'],
    [400, 'plain', 'renamed'],
  ])('a PUT gets %i at %s with the name %s', async (status, path, name) => {
    const reply = await api.call('PUT', `workflows/${path}`, { name, steps: STEPS });
    expect(reply.status).toBe(status);
  });
});
