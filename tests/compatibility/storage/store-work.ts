import {
  BOT,
  NEVER,
  numberedLines,
  runSql,
  sampleReview,
  startRun,
  waitFor,
  type Api,
  type FakeForge,
  type FakePull,
} from '@codeforge/testkit';
import { z } from 'zod';
import type { Installation } from './installation.ts';
import { TEAM_WEBHOOK_SECRET } from './store-definitions.ts';

type Ids = Record<string, string>;

const FILES = { 'sum.js': 'a - b\n' };
const FINDING = { file: 'app.js', line: 5, quote: 'divide(a, b)', description: 'b may be zero.' };

function openPull(forge: FakeForge): FakePull {
  return forge.createRepo(FILES).openPull({ 'app.js': numberedLines(9, { 5: FINDING.quote }) });
}

function taskOn(forge: FakeForge, prompt: string): object {
  return { repo_url: forge.createRepo(FILES).cloneUrl, provider_key: forge.type, prompt };
}

async function deliver(api: Api, delivery: Parameters<Api['deliver']>[0]): Promise<string> {
  return z.object({ task_id: z.string() }).parse((await api.deliver(delivery)).body).task_id;
}

async function requireStatus(api: Api, id: string, expected: string): Promise<string> {
  const { status, error } = await api.settled(id);
  if (status !== expected) throw new Error(`a task is ${status} and not ${expected}: ${error}`);
  return id;
}

function waitForRow(url: string, what: string, query: string): Promise<boolean> {
  return waitFor(what, async () => (await runSql(url, query)).length > 0);
}

/** Gives the ids of the tasks, by name. */
export async function storeFinishedTasks(
  { model, github, gitlab }: Installation,
  api: Api,
  team: Api,
): Promise<Ids> {
  const run = async (request: object, status = 'completed'): Promise<string> =>
    requireStatus(api, await api.createTask(request), status);
  // The command is in the CLI's conversation, but not in the recap that replaces a lost one.
  const shell = String.raw`echo 'a + b' > sum.js; printf '\0\377' > logo.bin # only-in-conversation`;
  const fixSum = [{ shell }, { text: 'Fixed the sum, naïvely ✓' }];
  const ids: Ids = {};

  model.script(fixSum);
  ids['claude-code'] = await run({ ...taskOn(github, 'Fix the sum'), metadata: { ticket: 7 } });

  model.script(fixSum);
  ids.codex = await run({
    repo_url: gitlab.createRepo(FILES).cloneUrl,
    access_token: BOT.token,
    prompt: 'Fix the sum',
    config: { cli: 'codex' },
  });

  const library = { repo_url: github.createRepo(FILES).cloneUrl, provider_key: 'github' };
  model.script([{ shell: 'echo 1 > app.txt; echo 2 > ../library/lib.txt' }, { text: 'Done.' }]);
  ids.twoRepos = await run({
    ...taskOn(github, 'Change both'),
    config: { extra_repos: [{ ...library, name: 'library', writable: true }] },
  });

  ids.failed = await run({ ...taskOn(github, 'Go'), config: { source_branch: 'gone' } }, 'failed');

  model.script(() => ({ structured: sampleReview(FINDING) }));
  ids.githubReview = await deliver(api, github.delivery(openPull(github)));
  await requireStatus(api, ids.githubReview, 'completed');
  const delivery = gitlab.delivery(openPull(gitlab), 'opened', TEAM_WEBHOOK_SECRET);
  ids.gitlabReview = await deliver(api, { ...delivery, path: `${delivery.path}/payments` });
  await requireStatus(team, ids.gitlabReview, 'completed');
  return ids;
}

/** Leaves work at each point at which a stop can find it. The worker must be stopped right after. */
export async function storeInterruptedWork(
  { model, github, receiver, databaseUrl }: Installation,
  api: Api,
): Promise<{ tasks: Ids; runs: Ids }> {
  const tasks: Ids = {};

  receiver.status = 503;
  model.script([{ text: 'Nothing to change.' }]);
  const callback_url = `${receiver.url}/done`;
  tasks.unsentCallback = await api.createTask({ ...taskOn(github, 'Look'), callback_url });
  await waitFor('the callback to be refused', () => receiver.received.length > 0);

  github.faults.push({ match: /^POST .*\/reviews$/, status: 503, times: Infinity });
  model.script([{ structured: sampleReview(FINDING) }]);
  tasks.unpostedReview = await deliver(api, github.delivery(openPull(github)));
  await waitForRow(
    databaseUrl,
    'the posting to fail',
    `select from outbox where task_id = '${tasks.unpostedReview}'
     and errand ->> 'kind' = 'post_review' and tries > 0 and worker_id is null`,
  );

  model.script([{ shell: 'echo 1 > one.txt' }, { text: 'Done.' }, { after: NEVER }]);
  const repo_url = github.createRepo(FILES).cloneUrl;
  const halfDone = await startRun(api, 'two-tasks', { repo_url });
  await waitFor('the second step to begin', () => model.requests.length === 3);

  model.script([{ shell: `echo 'a + b' > sum.js` }, { text: 'Ready for the checks.' }]);
  tasks.unverified = await api.createTask({
    ...taskOn(github, 'Fix and verify'),
    config: { verify: { commands: ['sleep 3; grep -F + sum.js'] } },
  });
  await waitForRow(databaseUrl, 'the checkpoint', 'select from checkpoints');
  return { tasks, runs: { halfDone } };
}

/** For when no worker runs. */
export async function storeQueuedWork(
  { gitlab }: Installation,
  api: Api,
): Promise<{ tasks: Ids; runs: Ids }> {
  const queued = await api.createTask({
    repo_url: gitlab.createRepo(FILES).cloneUrl,
    access_token: BOT.token,
    prompt: 'Queued task',
    config: { profile: 'terse', auto_create_pr: true },
  });
  return { tasks: { queued }, runs: { queued: await startRun(api, 'greet', { who: 'queue' }) } };
}
