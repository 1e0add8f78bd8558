import { execFile } from 'node:child_process';
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startEmbeddedPostgres } from '@codeforge/store';
import {
  ADMIN_TOKEN,
  Api,
  CHECKOUT,
  ENCRYPTION_KEY,
  ProductProcess,
  SYSTEM_PATH,
  cleanEnv,
  createStoreSettings,
  hasRedis,
  runSql,
  scratchDir,
  startWorld,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

const otherPostgres = process.env.TEST_OTHER_POSTGRES;
const manual = readFileSync(join(CHECKOUT, 'docs/operations.md'), 'utf8');
const cwd = scratchDir('backups');
const started = [];
let world;
beforeAll(async () => void (world = await startWorld()));
afterEach(() => Promise.all(started.splice(0).map((each) => each.stop())));
afterAll(() => world.close());

/** Runs the manual's block of commands that begins with this comment. */
async function runManual(comment, variables) {
  const [, commands] = new RegExp(`\`\`\`sh\n# ${comment}\n([^\`]+)\`\`\``).exec(manual);
  const env = cleanEnv({ PATH: `${otherPostgres ?? '/bin'}:${SYSTEM_PATH}`, ...variables });
  await promisify(execFile)('sh', ['-euc', commands], { cwd, env });
}

function launch(args, settings) {
  const all = { ...world.settings, 'server.auth_token': ADMIN_TOKEN, ...settings };
  started.push(new ProductProcess(args, all));
  return started.at(-1);
}

async function serve(settings) {
  const server = launch(['serve'], settings);
  return { server, api: new Api(await server.ready(), ADMIN_TOKEN) };
}

async function expectExit(process, code, message) {
  expect([await process.exited, process.output]).toEqual([code, expect.stringMatching(message)]);
}

/** Leaves a finished task, whose repository needs a stored key. */
async function storeWork(api) {
  const repo = world.github.createRepo({ a: '1\n' });
  const request = { repo_url: repo.cloneUrl, provider_key: 'github', prompt: 'Go' };
  await world.registerKeys(api);
  world.model.script([{ shell: 'echo 2 > a' }, { text: 'Before the backup.' }]);
  return { repo, request, task: await api.runTask(request) };
}

/** Opening the pull request needs the task's stored files, and the stored key. */
async function expectWork(api, { repo, task }) {
  expect(await api.getTask(task.id)).toEqual(task);
  expect((await api.replay(task.id)).transcript.join()).toContain('Before the backup.');
  expect((await api.post(`tasks/${task.id}/create-pr`, {})).body).toHaveProperty('pr_url');
  expect(repo.read(repo.pulls.at(-1).headCommit, 'a').toString()).toBe('2\n');
}

test('the embedded Postgres is restored as the manual says, and not without its key', async () => {
  const [original, restored] = [scratchDir('data'), join(scratchDir('data'), 'new place')];
  const before = await serve({ data_dir: original });
  const work = await storeWork(before.api);
  await before.server.stop();
  await runManual('Back up the embedded Postgres', { DATA_DIR: original });
  await runManual('Restore the embedded Postgres', { DATA_DIR: restored });

  const keyFile = join(restored, 'encryption-key');
  renameSync(keyFile, `${keyFile}.aside`);
  const keyless = launch(['serve'], { data_dir: restored });
  await expectExit(
    keyless,
    1,
    /encryption-key is missing.*restore that file.*--discard-unreadable/,
  );
  expect(existsSync(keyFile)).toBe(false);
  renameSync(`${keyFile}.aside`, keyFile);
  await expectWork((await serve({ data_dir: restored })).api, work);
});

(otherPostgres && hasRedis ? test : test.skip)(
  'an external Postgres is restored as the manual says, beside a Redis that was not',
  async () => {
    await using cleanUp = new AsyncDisposableStack();
    const options = { binDir: otherPostgres };
    const postgres = await startEmbeddedPostgres(scratchDir('pg'), { fsync: 'off' }, options);
    cleanUp.defer(() => postgres.stop());
    const { redis } = await createStoreSettings('redis');
    const on = (url) => ({
      data_dir: scratchDir('data'),
      'database.url': url,
      'encryption.key': ENCRYPTION_KEY,
      'redis.url': redis.url,
      'redis.prefix': redis.prefix,
    });
    const before = await serve(on(postgres.url));
    const work = await storeWork(before.api);

    // The installation is paused, so that the backup holds a task that has not run.
    const turns = [{ shell: 'echo 3 > a' }, { text: 'Done.' }];
    world.model.script(turns);
    await runSql(postgres.url, 'insert into installation values (true, true)');
    const unfinished = await before.api.createTask({
      ...work.request,
      config: { auto_create_pr: true },
    });
    await runManual('Back up an external Postgres', { DATABASE_URL: postgres.url });
    await runSql(postgres.url, 'delete from installation');
    const hasPull = (api) =>
      waitFor('the pull request', async () => (await api.getTask(unfinished)).pr_url);
    const pullUrl = await hasPull(before.api);
    await before.server.stop();
    const gateway = launch(['gateway'], on(postgres.url));
    const leftover = await new Api(await gateway.ready(), ADMIN_TOKEN).createTask(work.request);
    await gateway.stop();

    await runSql(postgres.url, 'create database restored');
    const NEW_DATABASE_URL = new URL('restored', postgres.url).href;
    await runManual('Restore an external Postgres', { NEW_DATABASE_URL });
    await runSql(NEW_DATABASE_URL, 'delete from installation');
    world.model.script(turns);
    const { api, server } = await serve(on(NEW_DATABASE_URL));
    cleanUp.defer(() => server.stop());
    expect(await hasPull(api)).toBe(pullUrl);
    expect(work.repo.pulls).toHaveLength(1);
    expect(world.model.requests).toHaveLength(2);
    expect((await api.get(`tasks/${leftover}`)).status).toBe(404);
    await expectWork(api, work);
  },
);

(otherPostgres ? test : test.skip)(
  'embedded data of another major version is refused untouched, and then moved whole',
  async () => {
    const data_dir = scratchDir('data');
    const dir = join(data_dir, 'postgres');
    const old = await startEmbeddedPostgres(dir, { fsync: 'off' }, { binDir: otherPostgres });
    started.push(old);
    const before = await serve({ data_dir, 'database.url': old.url });
    const work = await storeWork(before.api);
    await before.server.stop();
    await old.stop();
    const major = readFileSync(join(dir, 'cluster/PG_VERSION'), 'utf8').trim();

    const remedy = new RegExp(`written by Postgres ${major}.*codeforge upgrade-postgres`);
    await expectExit(launch(['serve'], { data_dir }), 1, remedy);
    const upgrade = (binDir) => launch(['upgrade-postgres', binDir], { data_dir });
    await expectExit(upgrade(cwd), 1, `is not from Postgres ${major}`);
    await expectExit(upgrade(otherPostgres), 0, `old copy is in .*cluster-${major}`);
    expect(existsSync(join(dir, `cluster-${major}/PG_VERSION`))).toBe(true);

    // This is what a crash between the upgrade's two renames leaves.
    renameSync(join(dir, 'cluster'), join(dir, 'cluster-next'));
    await expectWork((await serve({ data_dir })).api, work);
  },
);
