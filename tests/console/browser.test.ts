import { NEVER, addTeam, runSql, sampleReview, startStack, waitFor } from '@codeforge/testkit';
import { findChromium, launchBrowser } from '@codeforge/testkit/browser';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { PAGES, buildConsole, controlsOf, openWatchedTab, tabTo } from './tab.js';

const HOSTILE = '<img src=x onerror=alert(1)><script>alert(2)</script>';

// The tests share a tab, and each continues where the one before stopped, as a user would.
(findChromium() ? describe : describe.skip)('the console', () => {
  let stack, browser, page, repo, taskId;
  const mishaps = [];

  beforeAll(async () => {
    buildConsole();
    [stack, browser] = await Promise.all([startStack(), launchBrowser()]);
    repo = stack.github.createRepo({
      'a.txt': 'one\n',
      '.codeforge.yml': 'verify: {commands: [cat a.txt]}\n',
    });
    page = await openWatchedTab(browser, stack.api.url, mishaps);
  });
  afterEach(() => expect(mishaps.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), stack?.close()]));

  const { role, press, follow, field, see, status, signIn } = controlsOf(() => page);
  const open = (path) => page.goto(`${stack.api.url}/console${path}`);

  test('refuses a wrong token, and then says what to do first', async () => {
    const response = await open('/tasks');
    expect(response.headers()['content-security-policy']).toMatch(
      /^default-src 'none';(?!.*(unsafe|\*))/,
    );
    await signIn('wrong');
    await see('This token was not accepted');
    await signIn(` ${stack.api.token} `);
    await see('No tasks yet');
    expect(await page.evaluate('localStorage.length')).toBe(0);
  });

  test('starts a task by keyboard, keeps the form through an error, and shows it live', async () => {
    const answer = Promise.withResolvers();
    stack.model.script([
      { shell: `echo '${HOSTILE}' >> a.txt; expr 600 + 54` },
      {
        text: `**Added.** ${HOSTILE} [run](javascript:alert(3)) ![spy](${stack.github.url}/spy.png) &copy;`,
        after: answer.promise,
      },
    ]);
    await tabTo(role('button', 'New task'));
    await page.keyboard.press('Enter');
    await role('dialog', 'New task').waitFor();
    await page.keyboard.type('nonsense');
    await tabTo(field('Prompt'));
    await page.keyboard.insertText(`Add ${HOSTILE}`);
    await page.keyboard.press('Control+Enter');
    expect(await page.getByRole('alert').textContent()).toContain('repo_url');
    expect(await field('Repository').getAttribute('aria-invalid')).toBe('true');
    await field('Repository').fill(repo.cloneUrl);
    await field('Key').selectOption('github');
    await press('Start the task');

    const call = role('button', /^Bash/);
    await call.waitFor();
    await status('Running');
    expect(await page.getByText('654').count()).toBe(0);
    await call.press('Enter');
    await see(/^654/);
    answer.resolve();
    await status('Completed');
    taskId = page.url().split('/').at(-1);
  });

  test("shows the agent's HTML as text, and follows none of its links or images", async () => {
    const said = page.locator('.said');
    expect(await said.textContent()).toBe(`Added. ${HOSTILE} run [image: spy] ©`);
    expect(await said.locator('strong').count()).toBe(1);
    expect(await page.locator('main :is(img, script), .said a').count()).toBe(0);
    expect(await page.locator('h1').textContent()).toBe(`Add ${HOSTILE}`);
  });

  test('reviews, puts the finding under its line, and shows the verification', async () => {
    stack.model.script([
      { structured: sampleReview({ file: 'a.txt', line: 2, description: `Bad ${HOSTILE}` }) },
    ]);
    await follow(/^Changes/);
    await press('Review');
    await press('Start the review');
    expect(await page.locator('.line:has(+ .finding) .code').textContent()).toBe(HOSTILE);
    expect(await page.locator('.finding').textContent()).toContain(`Bad ${HOSTILE}`);
    await follow(/^Verification/);
    await see('Exit code 0');
    expect(await page.locator('pre').textContent()).toContain(HOSTILE);
  });

  test('follows up, and opens the pull request', async () => {
    stack.model.script([{ shell: 'echo two > a.txt' }, { text: 'Mended.' }]);
    await follow('Transcript');
    await status('Completed');
    await field('Follow-up').fill('Mend it');
    await press('Send');
    await see('Finished iteration 2');
    await follow(/^Changes/);
    await see(/^two$/);
    await press('Open pull request');
    await field('Title').fill('From the console');
    await press('Push and open');
    const href = await role('link', /^Pull request #1/).getAttribute('href');
    expect(repo.pulls).toMatchObject([{ url: href, details: { title: 'From the console' } }]);
    expect(repo.git('show', `${repo.pulls[0].headCommit}:a.txt`)).toBe('two');
  });

  test("follows a run's steps, and cancels its task", async () => {
    stack.model.script([{ after: NEVER }]);
    await follow('Workflows');
    await page
      .getByRole('row', { name: /^code-review/ })
      .getByRole('button', { name: 'Run' })
      .click();
    await field('repo_url').fill(repo.cloneUrl);
    await field('prompt').fill('Take for ever');
    await field('provider_key (optional)').fill('github');
    await press('Start the run');
    await role('row', /^execute_task Running/).waitFor();
    await follow('Open task');
    await press('Cancel task');
    await press('Stop the work');
    await status('Failed');
    await page.goBack();
    await role('row', /^execute_task.*(Failed|Canceled)/).waitFor();

    await follow('Tasks');
    await see('Take for ever');
    await field('Status').selectOption('pr_created');
    await page.getByText('Take for ever').waitFor({ state: 'detached' });
    expect(await page.locator('tbody tr').allTextContents()).toEqual([
      expect.stringContaining('PR opened'),
    ]);
  });

  test('charts the outcomes, and says why a webhook was skipped', async () => {
    await follow('Overview');
    expect(await role('region', 'Outcomes').locator('figcaption').textContent()).toMatch(
      /PR opened 1.*canceled 1/,
    );
    await stack.api.deliver(stack.github.delivery(repo.openPull({ b: '1\n' }, { isDraft: true })));
    await follow('Webhooks');
    await role('row', /^It is a draft.*Skipped/).waitFor();
  });

  test('retries a run and its task, says why the task waits, and deletes it', async () => {
    const { id } = (await stack.api.get('tasks?error_code=canceled')).body.tasks[0];
    await stack.api.post('admin/pause');
    await open(`/runs/${(await stack.api.getTask(id)).workflow_run_id}`);
    await press('Retry');
    await press('Continue the run');
    await role('row', /^execute_task Running/).waitFor();
    await waitFor('the task', async () => (await stack.api.getTask(id)).status === 'pending');
    await runSql(
      stack.databaseUrl,
      'update tasks set waiting = $2, waiting_since = now(), waiting_until = now() where id = $1',
      [id, { reason: 'model', message: HOSTILE }],
    );
    await follow('Open task');
    await see(`Waiting: ${HOSTILE} (next try at`);
    await press('Cancel task');
    await press('Stop the work');
    await status('Failed');

    await press('Retry');
    await field('Time limit in seconds').fill('99');
    await press('Continue the task');
    await role('button', 'Cancel task').waitFor();
    await stack.api.post(`tasks/${id}/cancel`);
    expect(await stack.api.settled(id)).toMatchObject({ config: { timeout_seconds: 99 } });
    await stack.api.post('admin/resume');
    await press('Delete');
    await press('Delete the task');
    await role('button', 'New task').waitFor();
    expect((await stack.api.get(`tasks/${id}`)).status).toBe(404);
  });

  test('offers the pull request of a task whose follow-up failed', async () => {
    const fail = "update tasks set status = 'failed', error = 'no credit' where id = $1";
    await runSql(stack.databaseUrl, fail, [taskId]);
    await open(`/tasks/${taskId}`);
    await press('Update pull request');
    await press('Push the changes');
    await see('Pull request #1 has the changes');
    expect((await stack.api.getTask(taskId)).status).toBe('failed');
  });

  test.each([
    ['key', { Token: 'made-up' }, 'keys'],
    ['key', { Provider: 'registry', Host: 'npm.example', 'User name': 'me', Token: 'a b' }, 'keys'],
    [
      'schedule',
      { Cron: '0 0 1 1 *', Repository: 'https://git.example/a/b', Prompt: 'Go' },
      'schedules',
    ],
    ['MCP server', { Package: 'made-up' }, 'mcp/servers', 'Tools'],
  ])('adds and deletes a %s', async (kind, fields, path, link = new RegExp(`^${path}$`, 'i')) => {
    const isStored = async () =>
      JSON.stringify((await stack.api.get(path)).body).includes('"fresh"');
    await follow(link);
    await press(`New ${kind}`);
    for (const [label, value] of Object.entries({ Name: 'fresh', ...fields }))
      await field(label)[label === 'Provider' ? 'selectOption' : 'fill'](value);
    await field('Name').press('Enter');
    await role('row', /^fresh/)
      .getByRole('button', { name: 'Delete' })
      .click();
    expect(await isStored()).toBe(true);
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
    await role('row', /^fresh/).waitFor({ state: 'detached' });
    expect(await isStored()).toBe(false);
  });

  test('keeps few of 10,000 events in the page, and reaches and finds any', async () => {
    await runSql(
      stack.databaseUrl,
      `with grown as (update tasks set last_event = 10000 where id = $1)
       insert into events (stream_id, seq, body)
       select id, n, json_build_object('type', 'stream', 'event', 'output', 'ts', '2026-01-01T00:00:00Z',
         'data', json_build_object('cli', 'codex', 'content', 'number ' || n || '.',
           'type', (array['tool_result', 'text', 'tool_use'])[n % 3 + 1]))
       from tasks, generate_series(last_event + 1, 10000) n where id = $1`,
      [taskId],
    );
    await open(`/tasks/${taskId}`);
    await see('10,000 events');
    await see('number 10000.');
    expect(await page.locator('.entry').count()).toBeLessThan(100);
    await role('group', 'Events').press('Home');
    await page.locator('.prompt').first().waitFor();
    await field('Search the transcript').fill('number 5001.');
    await see('1 found');
    await role('button', /number 5000\./).waitFor();
  });

  test('fits a narrow screen on every page', async () => {
    const overflow = () => page.evaluate('document.documentElement.scrollWidth - innerWidth');
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await overflow()).toBe(0);
    await follow(/^Changes/);
    await see(/^two$/);
    expect(await overflow()).toBe(0);
    for (const name of PAGES) {
      await press('Menu');
      await role('navigation', 'Main').getByRole('link', { name }).click();
      await role('heading', name).waitFor();
      await page.locator('.loading').first().waitFor({ state: 'detached' });
      expect([name, await overflow()]).toEqual([name, 0]);
    }
    await page.setViewportSize({ width: 1280, height: 720 });
  });

  test('is dark with the system, unless told otherwise', async () => {
    const brightness = async () =>
      Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor'))[0]);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await brightness()).toBeLessThan(50);
    await field('Theme').selectOption('light');
    expect(await brightness()).toBeGreaterThan(200);
  });

  test("shows a reader only its team's work, and signs it out when its token is revoked", async () => {
    await addTeam(stack.api, 'other');
    await open('/teams');
    await role('row', /^other/)
      .getByRole('button', { name: 'Tokens' })
      .click();
    await press('New token');
    await field('Name').fill('reader');
    await field('It may only read').check();
    await press('Make the token');
    const token = await field('The token reader').inputValue();
    await open('/tasks');
    await role('table', 'Tasks').waitFor();
    await field('Team').selectOption('other');
    await see('No tasks yet');
    await press('Sign out');
    await signIn(token);
    await see('No tasks yet');
    expect(await role('button', 'New task').count()).toBe(0);
    await stack.api.call('DELETE', 'teams/other/tokens/reader');
    await see('no longer accepted');
  });

  test('runs no script that gets into the page', async () => {
    await expect(page.evaluate(`document.body.innerHTML = '${HOSTILE}'`)).rejects.toThrow(
      'TrustedHTML',
    );
    await waitFor('the report', () => mishaps.length > 0);
    expect(mishaps.splice(0)).toEqual(['require-trusted-types-for']);
  });
});
