import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import {
  NEVER,
  SYSTEM_PATH,
  runSql,
  sampleReview,
  scratchDir,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  stack = await startStack();
  ({ api, model } = stack);
});
afterAll(() => stack.close());

/** Deletes the worker's files, so that it is like one that has never seen a task. */
function forgetEverything() {
  for (const name of ['workspaces', 'mirrors']) {
    rmSync(`${stack.workers[0].settings.data_dir}/${name}`, { recursive: true, force: true });
  }
}

async function finishTask({ shell = 'echo 2 > a', config, ...fields } = {}) {
  const repo = stack.github.createRepo({
    a: '1\n',
    old: 'x\n',
    'run.sh': 'true\n',
    '.gitignore': 'cache\n',
  });
  model.script([{ shell }, { text: 'First answer.' }]);
  const request = {
    repo_url: repo.cloneUrl,
    provider_key: 'github',
    prompt: 'First request',
    config,
    ...fields,
  };
  const { id } = await api.runTask(request);
  return { id, repo, request };
}

async function instruct(id, turns, prompt = 'Second request') {
  model.script(turns);
  await api.post(`tasks/${id}/instruct`, { prompt });
  return api.settled(id);
}

const ODD_WORK = String.raw`printf '\000\377' > blob; chmod +x run.sh; rm old; ln -s a link; echo 2 > a`;

describe.each(['claude-code', 'codex'])('%s', (cli) => {
  test('a worker that has never seen the task has its files, and resumes its conversation', async () => {
    const { id, repo } = await finishTask({ shell: ODD_WORK, config: { cli } });
    repo.commit('main', { later: 'the base moved on\n' });
    forgetEverything();

    const look =
      'od -An -tx1 blob; test -x run.sh && readlink link; ls | xargs; git status -s; echo 3 >> a';
    const task = await instruct(id, [{ shell: look }, { text: 'Second answer.' }]);
    expect(model.requests[0].text).toMatch(
      /First request.*ln -s a link.*First answer\..*Second request/,
    );
    expect((await api.replay(id)).transcript).toContainEqual(
      expect.stringMatching(/^tool_result: ?\s00 ff\na\na blob link run\.sh\n?$/),
    );
    expect(task).toMatchObject({
      status: 'completed',
      iteration: 2,
      current_prompt: 'Second request',
      result: 'Second answer.',
      changes_summary: { files_modified: 2, files_created: 2, files_deleted: 1 },
      usage: { output_tokens: 80 },
    });
    expect((await api.get(`tasks/${id}?include=iterations`)).body.iterations).toMatchObject([
      {
        number: 1,
        prompt: 'First request',
        result: 'First answer.',
        status: 'completed',
        usage: { output_tokens: 40 },
      },
      {
        number: 2,
        prompt: 'Second request',
        result: 'Second answer.',
        status: 'completed',
        usage: { output_tokens: 40 },
      },
    ]);

    await instruct(id, [{ text: 'Third answer.' }], 'Third request');
    expect(model.requests[0].text).toMatch(/First request.*Second answer\..*Third request/);
  });

  test('a conversation that the model refuses gives way to a recap', async () => {
    const { id } = await finishTask({ config: { cli } });
    const turns = ({ text }) =>
      text.includes('echo 2') ? { error: { status: 400 } } : { text: 'From the recap.' };
    expect((await instruct(id, turns)).result).toBe('From the recap.');
    expect(model.requests.at(-1).text).toMatch(
      /recap.*First request.*First answer\..*Second request/,
    );
  });
});

test('a conversation that is damaged gives way to a recap, and the same worker keeps ignored files', async () => {
  const { id } = await finishTask({ shell: 'echo installed > cache' });
  await runSql(stack.databaseUrl, `update snapshots set conversation = 'junk' where task_id = $1`, [
    id,
  ]);
  await instruct(id, [{ shell: 'cat cache' }, { text: 'ok' }]);
  expect(model.requests[0].text).toMatch(/recap.*First answer\./);
  expect((await api.replay(id)).transcript).toContain('tool_result: installed');
});

test('the diff applies to the base, binary files and links included', async () => {
  const { id, repo } = await finishTask({ shell: ODD_WORK });
  const cwd = scratchDir('clone');
  const git = (args, input) =>
    execFileSync('git', args, { cwd, input, env: { PATH: SYSTEM_PATH }, encoding: 'utf8' });
  git(['clone', '-q', repo.dir, '.']);
  git(['apply', '--index'], (await api.get(`tasks/${id}/diff`)).body);
  expect(git(['status', '-s'])).toBe('M  a\nA  blob\nA  link\nD  old\nM  run.sh\n');
});

test('of calls that race, one wins and the others get 409', async () => {
  const { id } = await finishTask();
  model.script([{ after: NEVER }]);
  const calls = ['instruct', 'instruct', 'review'].map((action) =>
    api.post(`tasks/${id}/${action}`, action === 'review' ? undefined : { prompt: 'More' }),
  );
  expect((await Promise.all(calls)).filter(({ status }) => status === 409)).toHaveLength(2);
  expect((await api.call('DELETE', `workspaces/${id}`)).status).toBe(409);
  await api.post(`tasks/${id}/cancel`);
  await api.settled(id);
});

test('a review reads all of the work, with another CLI, and a follow-up is given what it found', async () => {
  model.keys.add('only-for-claude');
  const { id } = await finishTask({
    shell: 'echo brand new > b',
    config: { ai_api_key: 'only-for-claude' },
  });
  await instruct(id, [{ shell: 'echo second > c' }, { text: 'Second answer.' }]);
  forgetEverything();
  model.script([{ structured: sampleReview({ file: 'b', line: 1, description: 'Too new.' }) }]);
  expect(await api.post(`tasks/${id}/review`, { cli: 'codex', model: 'o3' })).toMatchObject({
    status: 202,
    body: { id, status: 'reviewing' },
  });

  expect(await api.settled(id)).toMatchObject({
    status: 'completed',
    result: 'Second answer.',
    iteration: 2,
    review_result: { reviewed_by: 'codex:o3' },
  });
  expect(model.requests[0].text).toMatch(/\+brand new.*\+second/);
  expect(model.requests[0].headers.authorization).not.toContain('only-for-claude');
  expect((await api.replay(id)).milestones).toEqual(
    expect.arrayContaining(['review_started', 'review_completed']),
  );

  await instruct(id, [{ text: 'Mended.' }], 'Fix the findings');
  expect(model.requests[0].text).toMatch(/Fix the findings.*Too new\./);
});

test('a review that fails or is canceled leaves the task completed, and says why', async () => {
  const { id } = await finishTask();
  model.script(() => ({ error: { status: 400, message: 'no credit' } }));
  await api.post(`tasks/${id}/review`);
  expect(await api.settled(id)).toMatchObject({
    status: 'completed',
    result: 'First answer.',
    review_error: expect.stringContaining('no credit'),
  });

  model.script([{ after: NEVER }]);
  await api.post(`tasks/${id}/review`);
  await waitFor('the reviewer', () => model.requests.length > 0);
  await api.post(`tasks/${id}/cancel`);
  expect(await api.settled(id)).toMatchObject({
    status: 'completed',
    review_error: 'canceled by user',
  });
});

test('after a follow-up fails, the last good iteration can be read and continued', async () => {
  const { id, request } = await finishTask();
  const failed = await instruct(id, () =>
    model.requests.length === 1 ? { shell: 'echo spoilt > a' } : { error: { status: 400 } },
  );
  expect(failed.status).toBe('failed');
  expect((await api.post(`tasks/${id}/instruct`, { prompt: 'Again' })).body.message).toContain(
    'workspace_task_id',
  );
  expect((await api.get(`tasks/${id}/diff`)).body).toContain('-1\n+spoilt\n');
  expect((await api.get(`tasks/${id}/diff?unfinished=false`)).body).toContain('-1\n+2\n');

  model.script([{ shell: 'cat a > copy' }, { text: 'ok' }]);
  const heir = await api.runTask({ ...request, config: { workspace_task_id: id, cli: 'codex' } });
  expect((await api.get(`tasks/${heir.id}/diff`)).body).toMatch(/-1\n\+2\n[^]*b\/copy\n.*\n\+2\n/);
  const elsewhere = {
    ...request,
    repo_url: `${stack.github.url}/acme/other`,
    config: { workspace_task_id: id },
  };
  expect((await api.post('tasks', elsewhere)).body.message).toContain('another repository');
});

test('a follow-up to a plan still cannot change files', async () => {
  const { id } = await finishTask({ task_type: 'plan', config: { cli: 'codex' } });
  expect(await instruct(id, [{ shell: 'echo 2 > a' }, { text: 'A better plan.' }])).toMatchObject({
    result: 'A better plan.',
  });
  expect((await api.get(`tasks/${id}/diff`)).body).toBe('');
});

test('when the base commit has left the remote, the task says so and its diff stays', async () => {
  const { id, repo } = await finishTask();
  repo.git('update-ref', '-d', 'refs/heads/main');
  repo.commit('main', { rewritten: '1' });
  repo.git('gc', '--quiet', '--prune=now');
  forgetEverything();
  expect((await instruct(id, [])).error).toMatch(/base commit \w+ is no longer on/);
  expect((await api.get(`tasks/${id}/diff`)).body).toContain('+2');
});

test('a workspace is listed until it is deleted, and then nothing can continue from it', async () => {
  const { id, request } = await finishTask();
  const { body } = await api.get('workspaces');
  expect(body.workspaces[0]).toMatchObject({ task_id: id, task_status: 'completed' });
  expect(body.workspaces[0].size_mb).toBeGreaterThan(0);
  expect(body.total_count).toBe(body.workspaces.length);

  expect([
    (await api.call('DELETE', `workspaces/${id}`)).status,
    (await api.call('DELETE', `workspaces/${id}`)).status,
  ]).toEqual([200, 404]);
  for (const action of ['review', 'create-pr'])
    expect((await api.post(`tasks/${id}/${action}`)).status).toBe(409);
  expect((await api.post('tasks', { ...request, config: { workspace_task_id: id } })).status).toBe(
    400,
  );
});
