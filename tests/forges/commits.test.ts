import {
  BOT,
  INSTALLATION_TOKEN,
  MAINTAINER,
  NEVER,
  enforcePushRules,
  makeSshKey,
  runSql,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  stack = await startStack({ settings: { 'git.branch_prefix': 'bots/' } });
  ({ api, model } = stack);
});
afterEach(() => expect([...stack.github.violations, ...stack.gitlab.violations]).toEqual([]));
afterAll(() => stack.close());

const DONE = { text: 'Done.' };
const request = (repo, fields) => ({
  repo_url: repo.cloneUrl,
  provider_key: repo.type,
  prompt: 'Do what the log below says',
  ...fields,
});
const createPr = (id) => api.post(`tasks/${id}/create-pr`);

async function fix(pull, text, shell) {
  const known = pull.notes.length;
  model.script([{ shell }, DONE]);
  await api.deliver(
    stack[pull.repo.type].commentDelivery(pull, pull.comment(MAINTAINER, `/codeforge fix ${text}`)),
  );
  const reply = () => pull.notes.slice(known).find(({ author }) => author === BOT)?.body;
  await waitFor('the reply', reply);
  return reply();
}

test("a pull request passes GitLab's rules once a signing key is stored, and a follow-up merges main", async () => {
  const template =
    '## What does this MR do?\n\n## Testing\n\n## Checklist\n\n- [ ] Docs\n\n/label ~bug\n';
  const repo = stack.gitlab.createRepo({
    a: '1\n',
    '.gitlab/merge_request_templates/Default.md': template,
  });
  const { privateKey, publicKey } = makeSshKey();
  enforcePushRules(repo, {
    email: '^codeforge-bot@example',
    branch: '^bots/',
    signedBy: publicKey,
  });
  model.script([{ shell: `echo 2 > a; git commit -qasm 'fix(cart): round once'` }, DONE]);
  const config = { cli: 'codex', verify: { commands: ['true'], protect: ['locked'] } };
  const { id } = await api.runTask(request(repo, { config }));
  expect(model.requests[0].text).toContain('Commit your work');
  expect(await createPr(id)).toMatchObject({
    status: 409,
    body: { message: expect.stringMatching(/must be signed[^]*--provider signing/) },
  });

  await api.post('keys', {
    name: 'ssh',
    provider: 'signing',
    forge: 'gitlab',
    private_key: privateKey,
  });
  expect((await api.get('keys/ssh/verify')).body.username).toBe(publicKey);
  const { branch } = (await createPr(id)).body;
  const [pull] = repo.pulls;
  const signed = pull.headCommit;
  expect(repo.git('log', '--format=%G? %an %B', `main..${branch}`)).toBe(
    'G codeforge-bot fix(cart): round once\n\nSigned-off-by: codeforge-bot <codeforge-bot@example.com>',
  );
  expect(pull.details.title).toBe('fix(cart): round once');
  expect(pull.details.description).toMatch(
    /^## What does this MR do\?\n\n1 file[^]*## Testing[^]*Passed[^]*## Checklist\n\n- \[ ] Docs/,
  );

  const main = repo.commit('main', { locked: 'theirs\n' });
  model.script([{ shell: 'git merge --no-edit main' }, { text: `Merged. ${privateKey}` }]);
  await api.post(`tasks/${id}/instruct`, { prompt: 'Merge main' });
  const task = await api.settled(id);
  expect(task).toMatchObject({
    verification: { passed: true },
    changes_summary: { diff_stats: '+1 -1' },
  });
  expect(task.result).not.toContain(privateKey.split('\n')[3]);
  pull.details.description += '\nA note from a person.';
  await createPr(id);
  expect(repo.git('log', '-1', '--format=%G? %P', branch)).toBe(`G ${signed} ${main}`);
  expect(pull.details.description).toContain('A note from a person.');
});

test('/codeforge fix merges the target, and says so when it has not', async () => {
  const pull = stack.github.createRepo({ a: '1\n' }).openPull({ a: 'ours\n' });
  const { repo } = pull;
  const main = repo.commit('main', { a: 'theirs\n', b: '1\n' });
  const text = 'merge main and settle the conflict';
  const byHand = await fix(pull, text, 'echo both > a');
  expect(byHand).toContain('`main` was not merged, and the branch still conflicts with it in `a`');
  expect(byHand).not.toContain('Pushed');
  expect(repo.git('log', '-1', '--format=%s', pull.headCommit)).toBe('Update a');

  const before = pull.headCommit;
  expect(await fix(pull, text, 'git merge main')).toMatch(/^The fix was not pushed.*markers in a/);
  expect(await fix(pull, text, 'git merge origin/main; echo settled > a')).toContain(
    `Pushed ${pull.headCommit}`,
  );
  expect(repo.git('log', '-1', '--format=%P %ce', pull.headCommit)).toBe(
    `${before} ${main} 1+codeforge-bot@users.noreply.${new URL(repo.webUrl).hostname}`,
  );
});

test("commits survive a move to another worker, and take the identity of a later task's token", async () => {
  const repo = stack.github.createRepo({
    a: '1\n',
    '.github/PULL_REQUEST_TEMPLATE.md': '## Summary\n\n## Risks\n',
  });
  repo.isPrivate = false;
  model.script([{ shell: `echo 2 > a; git commit -qasm 'Raise a'; echo 1 > b` }, { after: NEVER }]);
  const id = await api.createTask(request(repo, { provider_key: null }));
  await waitFor('the second request', () => model.requests.length === 2);
  await api.post(`tasks/${id}/cancel`);
  await api.settled(id);
  expect(
    await runSql(stack.databaseUrl, `select from checkpoints where task_id = '${id}'`),
  ).toHaveLength(1);
  await stack.workers.pop().stop();
  await stack.addWorker({ 'git.commit_author': 'Release Bot' });
  model.script([{ shell: `git add b; git commit -qm 'Add b, for later'` }, DONE]);
  await api.post(`tasks/${id}/retry`);
  await api.settled(id);

  model.script([DONE]);
  const fields = {
    provider_key: null,
    access_token: INSTALLATION_TOKEN,
    config: { workspace_task_id: id },
  };
  const { branch } = (await createPr((await api.runTask(request(repo, fields))).id)).body;
  const app = `Release Bot <5+codeforge-app[bot]@users.noreply.${new URL(repo.webUrl).hostname}>`;
  expect(
    repo.git('log', '--format=%an <%ae> %s;%(trailers:valueonly,separator=;)', `main..${branch}`),
  ).toBe(`${app} Add b, for later;\n${app} Raise a;${app}`);
  expect(repo.pulls[0].details.description).toMatch(/^## Summary\n\n2 files[^]*\n## Risks\n/);
});
