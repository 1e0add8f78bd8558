import {
  STRANGER,
  create,
  hasRedis,
  readExample,
  runSql,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

const FILES = {
  'add.sh': 'echo $(($1 - $2))\n',
  'test.sh': 'sum=$(sh add.sh 2 3); [ "$sum" = 5 ] || { echo "2 + 3 gave $sum"; exit 1; }\n',
  '.codeforge.yml': 'verify:\n  commands: [sh test.sh]\n  protect: [test.sh]\n',
};

/** SQL that holds back every outbox job until the test releases it. */
const HOLD_OUTBOX_JOBS = `
  create function hold() returns trigger language plpgsql as $$ begin new.due_at = 'infinity'; return new; end $$;
  create trigger hold before insert on outbox for each row execute function hold()`;

describe.each([
  ['github', 'codex', hasRedis ? 'redis' : 'postgres'],
  ['gitlab', 'claude-code', 'postgres'],
])('on %s, with %s and %s', (type, cli, queue) => {
  let stack, api, model, forge;
  beforeAll(async () => {
    stack = await startStack({
      queue,
      settings: { 'cli.default': cli, 'workers.lease_seconds': 4 },
    });
    ({ api, model } = stack);
    forge = stack[type];
    await create(api, 'triggers', readExample('fix-on-label').replace('github', type));
  });
  afterAll(() => stack.close());

  async function labelAnIssue(drive) {
    const repo = forge.createRepo(FILES);
    const issue = repo.openIssue({
      title: 'Sums are wrong',
      body: '2 and 3 make -1',
      author: STRANGER,
    });
    model.script([
      { shell: "echo 'echo $(($1 * $2))' > add.sh" },
      { text: 'It multiplies now.' },
      { shell: "echo 'echo $(($1 + $2))' > add.sh" },
      { text: 'It adds now.' },
    ]);
    const delivery = forge.issueDelivery(issue, 'labeled', { label: 'codeforge' });
    const findRuns = async () =>
      (await api.get('workflow-runs')).body.runs.filter(
        ({ params }) => params.repo_url === repo.cloneUrl,
      );
    expect((await api.deliver(delivery)).body.status).toBe('accepted');
    await drive(delivery, async () => (await findRuns())[0]?.finished_at);

    expect(await findRuns()).toMatchObject([
      { status: 'completed', started_by: 'trigger:fix-on-label' },
    ]);
    expect(model.requests.map(({ text }) => text.includes('2 + 3 gave 6'))).toEqual([
      false,
      false,
      true,
      true,
    ]);
    expect(model.requests[0].text).toContain('2 and 3 make -1');
    expect(repo.pulls).toMatchObject([
      { details: { title: 'fix: Sums are wrong', isDraft: false } },
    ]);
    expect(repo.pulls[0].details.description).toMatch(
      new RegExp(`^Closes #${issue.number}\\b[^]*[Pp]assed[^]*sh test\\.sh`),
    );
    expect([repo.git('show', `${repo.pulls[0].headCommit}:add.sh`), forge.violations]).toEqual([
      'echo $(($1 + $2))',
      [],
    ]);
  }

  test('a label starts a fix, which fails the tests, is repaired, and becomes one pull request', () =>
    labelAnIssue(async (delivery, hasEnded) => {
      expect((await api.deliver(delivery)).status).toBe(200);
      await waitFor('the run to end', hasEnded);
    }));

  test('the same holds when the worker is killed before each short job', async () => {
    const sql = (query) => runSql(stack.databaseUrl, query);
    const held = [];
    await sql(HOLD_OUTBOX_JOBS);
    await labelAnIssue(async (_, hasEnded) => {
      const findHeld = async () =>
        (await sql("select errand from outbox where due_at = 'infinity'"))[0];
      for (;;) {
        const { errand } = await waitFor(
          'a job or the end',
          async () => (await findHeld()) ?? (await hasEnded()),
        );
        if (!errand) return;
        held.push(errand.path ?? errand.kind);
        await stack.workers.pop().stop('SIGKILL');
        await sql("update outbox set due_at = now() where due_at = 'infinity'");
        await stack.addWorker();
      }
    });
    expect(held).toEqual(
      expect.arrayContaining(['trigger', 'fetch_issue', 'fix_issue', 'create_pr', 'advance_run']),
    );
  }, 240_000);
});
