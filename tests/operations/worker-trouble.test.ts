import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CHECKOUT,
  ProductProcess,
  canMountSmallDisk,
  hasRedis,
  hasSandbox,
  mountSmallDisk,
  processesMentioning,
  runSql,
  scratchDir,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api, model, request;
beforeAll(async () => {
  stack = await startStack({ workers: 0, queue: hasRedis ? 'redis' : 'postgres' });
  ({ api, model } = stack);
  request = requestFor({ a: '1\n' });
});
afterAll(() => stack.close());

const requestFor = (files) => ({
  repo_url: stack.github.createRepo(files).cloneUrl,
  provider_key: 'github',
  prompt: 'Go',
});

async function probe(process, path = 'ready') {
  const response = await fetch(`${await process.ready()}/${path}`);
  return { code: response.status, ...(await response.json()) };
}

const untilOut = (process) =>
  waitFor('the worker to be out', async () => (await probe(process)).reason);
const untilBack = (process) =>
  waitFor('the worker to be back', async () => (await probe(process)).code === 200);

async function listHandBacks(id) {
  const { events } = await api.replay(id);
  return events.filter(({ event }) => event === 'task_requeued').map(({ data }) => data);
}

(hasSandbox && canMountSmallDisk() ? describe : describe.skip)('a worker on a 200 MB disk', () => {
  let disk, worker, toolchain;
  beforeAll(async () => {
    disk = mountSmallDisk(200, 5000);
    toolchain = scratchDir('toolchain');
    const settings = { data_dir: join(disk.dir, 'data'), 'sandbox.read_only_paths': toolchain };
    worker = await stack.addWorker(settings);
  });
  afterEach(async () => {
    disk.free();
    await untilBack(worker);
  });
  afterAll(async () => {
    await stack.stopWorkers();
    disk[Symbol.dispose]();
  });

  /** The worker frees its caches when the disk fills, so their space is taken too. */
  async function keepFull(fill = disk.fill) {
    const caches = ['mirrors', 'workspaces'].map((name) => join(disk.dir, 'data', name));
    for (const dir of caches) mkdirSync(dir, { recursive: true });
    fill();
    await waitFor('the caches to go', () => caches.every((dir) => readdirSync(dir).length === 0));
    fill();
    return untilOut(worker);
  }

  test("stops an agent that writes 300 MB, and loses none of its neighbour's work", async () => {
    const held = Promise.withResolvers();
    model.script([
      { shell: 'echo 2 > a' },
      { text: 'Edited.', after: held.promise },
      { shell: 'head -c 300M /dev/zero > big; sleep 600' },
    ]);
    const neighbour = await api.createTask(request);
    await waitFor("the neighbour's edit", () => model.requests.length === 2);
    const writer = await api.runTask(requestFor({ b: '1\n' }));
    held.resolve();
    expect(writer).toMatchObject({
      status: 'failed',
      error_code: 'too_large',
      error: expect.stringContaining('on a disk of 200 MB'),
    });
    expect((await api.settled(neighbour)).changes_summary).toMatchObject({ files_modified: 1 });
    expect(await listHandBacks(neighbour)).toEqual([]);
  });

  test('hands a check back when the disk fills under it, says why, and buys no repair', async () => {
    model.script([{ shell: 'echo 2 > a' }, { text: 'Edited.' }]);
    const check = `until [ -e ${toolchain}/go ]; do sleep 0.1; done; echo ok > result`;
    const id = await api.createTask({ ...request, config: { verify: { commands: [check] } } });
    await waitFor('the check', () => processesMentioning(`${toolchain}/go`).length > 0);
    expect(await keepFull()).toMatch(/disk is full: it has \d+ MB free, and needs 20 MB/);

    expect(await probe(worker)).toMatchObject({ code: 503, status: 'worker_out' });
    expect((await probe(worker, 'live')).code).toBe(200);
    expect((await api.getTask(id)).waiting).toMatchObject({ reason: 'worker' });
    expect((await api.get('overview')).body.workers[0].trouble).toContain('disk is full');

    writeFileSync(join(toolchain, 'go'), '');
    disk.free();
    expect(await api.settled(id)).toMatchObject({
      status: 'completed',
      verification: { passed: true, attempts: 1 },
    });
    expect(model.requests).toHaveLength(2);
  });

  test('hands back a pull request that it has no room for, at no cost in tries', async () => {
    model.script([{ shell: 'echo 3 > a' }, { text: 'Edited.' }]);
    const { id } = await api.runTask(request);
    await keepFull();
    disk.fill();
    const opening = api.post(`tasks/${id}/create-pr`, {});
    await waitFor('the hand-back', () => worker.output.includes('outbox job handed back'));
    disk.free();
    expect((await opening).body.pr_url).toContain('/pull/');
    const jobs = "select tries from outbox where task_id = $1 and errand ->> 'kind' = 'create_pr'";
    expect(await runSql(stack.databaseUrl, jobs, [id])).toEqual([{ tries: 1 }]);
  });

  test('hands a task back when its sandbox breaks, and returns when that is fixed', async () => {
    rmSync(toolchain, { recursive: true });
    model.script([{ text: 'Done.' }]);
    const id = await api.createTask(request);
    expect(await untilOut(worker)).toMatch(/sandbox cannot run git.*bwrap/);
    mkdirSync(toolchain);
    expect((await api.settled(id)).status).toBe('completed');
  });

  test('goes out when the database gets a key that it lacks', async () => {
    const sql = (text, values) => runSql(stack.databaseUrl, text, values);
    model.script([{ text: 'Done.' }]);
    const [{ sealed }] = await sql("select sealed_token as sealed from keys where name = 'github'");
    await sql("insert into encryption_keys (header) values ('v1.00000000.')");
    await sql("update keys set sealed_token = 'v1.00000000.AAAA' where name = 'github'");
    const id = await api.createTask(request);
    expect(await untilOut(worker)).toContain('encryption.key');
    await sql("update keys set sealed_token = $1 where name = 'github'", [sealed]);
    await sql("delete from encryption_keys where header = 'v1.00000000.'");
    expect((await api.settled(id)).status).toBe('completed');
  });

  test('fails a task whose repository fills the disk every time, and stays in service', async () => {
    const crowd = join(disk.dir, 'crowd');
    writeFileSync(crowd, Buffer.alloc(174 * 2 ** 20));
    const task = await api.runTask(requestFor({ large: randomBytes(28 * 2 ** 20) }));
    await untilBack(worker);
    rmSync(crowd);
    expect(task).toMatchObject({
      error_code: 'too_large',
      error: expect.stringContaining('disk filled up while git fetched'),
    });
    expect(await listHandBacks(task.id)).toMatchObject([{ cause: 'worker' }, { cause: 'worker' }]);
  });

  test('does not believe a check that only prints of a full disk', async () => {
    model.script([{ shell: 'echo 2 > a' }, { text: 'Edited.' }]);
    const verify = { commands: ['echo No space left on device; false'], max_repairs: 0 };
    const task = await api.runTask({ ...request, config: { verify } });
    expect(task.verification.passed).toBe(false);
    expect(await listHandBacks(task.id)).toEqual([]);
  });

  test('without inodes, leaves every task to the worker beside it', async () => {
    await stack.addWorker();
    expect(await keepFull(disk.fillInodes)).toMatch(/inodes free/);
    const runsBefore = worker.output.split('run started').length;
    model.script(() => ({ text: 'Done.' }));
    const tasks = await Promise.all([1, 2, 3].map(() => api.runTask(request)));
    expect(tasks.map(({ status }) => status)).toEqual(['completed', 'completed', 'completed']);
    expect(worker.output.split('run started')).toHaveLength(runsBefore);
  });
});

test('`serve` and `doctor` say that a worker is out, and the API goes on', async () => {
  const settings = { ...stack.settings, data_dir: scratchDir('data') };
  const serve = new ProductProcess(['serve'], { ...settings, 'workers.min_free_disk_mb': 2 ** 40 });
  try {
    expect(await probe(serve)).toMatchObject({
      code: 503,
      status: 'worker_out',
      reason: expect.stringContaining('disk is full'),
    });
    expect((await probe(serve, 'health')).code).toBe(200);
    const doctor = new ProductProcess(['doctor'], settings);
    expect(await doctor.exited).not.toBe(0);
    expect(doctor.output).toMatch(/workers.*1 of 1 .*disk is full/);
  } finally {
    await serve.stop();
  }
});

(hasSandbox ? test : test.skip)(
  'without user namespaces, a Codex task is refused before any model is asked',
  async () => {
    const bwrap =
      'bwrap --unshare-user --disable-userns --uid 1000 --dev-bind / / --die-with-parent';
    const program = [...bwrap.split(' '), process.execPath, join(CHECKOUT, 'apps/cli/src/main.ts')];
    await stack.addWorker({}, { program });
    model.script([{ shell: 'echo 2 > a' }, { text: 'Edited.' }]);
    expect(await api.runTask({ ...request, config: { cli: 'codex' } })).toMatchObject({
      status: 'failed',
      error: expect.stringMatching(/codex can run no command.*allow unprivileged user namespaces/s),
    });
    expect(model.requests).toEqual([]);
    expect((await api.runTask(request)).changes_summary).toMatchObject({ files_modified: 1 });
  },
);
