import { ENCRYPTION_KEY, type Api } from '@codeforge/testkit';
import { dumpDatabase } from './dump-database.ts';
import { createInstallation } from './installation.ts';
import { pinMigration, readMigrations } from './migrations.ts';
import { readAnswer } from './read-answer.ts';
import { hideHosts } from './relocate.ts';
import { saveForge } from './saved-forge.ts';
import { storeDefinitions, storeSchedule, storeTeams } from './store-definitions.ts';
import { storeFinishedTasks, storeInterruptedWork, storeQueuedWork } from './store-work.ts';

const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** By team. Lists that hold built-ins are left out, since later releases add to those. */
function listPaths(
  { gitlabReview, ...tasks }: Record<string, string>,
  runs: Record<string, string>,
): Record<string, string[]> {
  const changed = [tasks['claude-code'], tasks.codex, tasks.twoRepos];
  return {
    default: [
      'tasks',
      ...Object.values(tasks).map((id) => `tasks/${id}?include=iterations`),
      ...changed.flatMap((id) => [`tasks/${id}/diff`, `tasks/${id}/stream`]),
      ...Object.values(runs).map((id) => `workflow-runs/${id}`),
      'workflows/two-tasks',
      'workflows/greet',
      'keys',
      'profiles/terse',
      'schedules',
      'triggers',
      'backlogs/issues',
      'teams',
      'teams/payments/tokens',
      'audit',
      'usage?from=2000-01-01',
      'webhook-deliveries',
    ],
    payments: ['keys', `tasks/${gitlabReview}`],
    tooling: ['mcp/servers', 'tools/search'],
  };
}

async function readAnswers(api: Api, paths: Record<string, string[]>): Promise<object[]> {
  const answers = [];
  for (const [team, own] of Object.entries(paths))
    for (const path of own) answers.push({ team, path, body: await readAnswer(api, team, path) });
  return answers;
}

/** Has a release's own gateway and worker do some work, and gives the fixture's files by name. */
export async function recordStorage(
  checkout: string,
  commit: string,
): Promise<Record<string, string>> {
  const installation = await createInstallation(checkout, ENCRYPTION_KEY);
  try {
    const worker = installation.run('worker');
    const [api] = await Promise.all([installation.startGateway(), worker.ready()]);
    await installation.registerKeys(api);
    const tokens = await storeTeams(api);
    await storeDefinitions(installation, api);
    const finished = await storeFinishedTasks(installation, api, api.withToken(tokens.writer));
    const interrupted = await storeInterruptedWork(installation, api);
    await worker.stop();
    const queued = await storeQueuedWork(installation, api);
    await storeSchedule(api);

    const tasks = { ...finished, ...interrupted.tasks, ...queued.tasks };
    const runs = { ...interrupted.runs, ...queued.runs };
    const answers = await readAnswers(api, listPaths(tasks, runs));
    const migrations = readMigrations(checkout);
    const sql = await dumpDatabase(installation.databaseUrl, migrations);
    const { github, gitlab, hosts } = installation;
    const release = { commit, recordedAt: new Date(), encryptionKey: ENCRYPTION_KEY, tokens };
    // Events name the folder of each checkout.
    const hideLocal = (text: string): string =>
      hideHosts(text, hosts).replaceAll(String(worker.settings.data_dir), '/data');
    const files = Object.entries({
      'release.json': toJson({ ...release, tasks, runs }),
      'migrations.txt': `${migrations.map(pinMigration).join('\n')}\n`,
      'database.sql': sql,
      'forges.json': toJson({ github: saveForge(github), gitlab: saveForge(gitlab) }),
      'answers.json': toJson(answers),
    }).map(([name, text]) => [name, hideLocal(text)] as const);
    return Object.fromEntries(files);
  } finally {
    await installation.close();
  }
}
