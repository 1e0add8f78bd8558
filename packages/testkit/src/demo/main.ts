import { randomBytes } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { parseArgs, styleText } from 'node:util';
import { z } from 'zod';
import type { FakePull } from '../forge/fake-repo.ts';
import { scratchDir } from '../scratch.ts';
import { Api } from '../stack/api.ts';
import { ProductProcess } from '../stack/product-process.ts';
import { startWorld, type World } from '../stack/world.ts';
import { DEMO, DEMO_TURNS } from './demo-script.ts';
import { addSampleData } from './sample-data.ts';

const Created = z.object({ task_id: z.string() });

function step(text: string): void {
  console.log(`\n${styleText('bold', text)}`);
}

function quote(text: string): void {
  console.log(text.replaceAll(/^/gm, '  │ '));
}

function printReview({ summaries, comments }: FakePull): void {
  for (const { state, body } of summaries) {
    step(`The review as it was posted (${state})`);
    quote(body);
  }
  for (const { path, line, body } of comments) {
    step(`The comment on ${path}, line ${line}`);
    quote(body);
  }
}

async function demonstrate({ github, model }: World, api: Api): Promise<void> {
  const repo = github.createRepo(DEMO.base);
  const pull = repo.openPull(DEMO.change, { title: DEMO.title });
  step(`Pull request #${pull.number} is opened on the fake GitHub: ${DEMO.title}`);
  quote(repo.git('diff', 'main', pull.headCommit));

  step('Its signed webhook reaches CodeForge, which runs the real Claude Code CLI');
  model.script(DEMO_TURNS);
  const { task_id: id } = Created.parse((await api.deliver(github.delivery(pull))).body);
  const { events } = await api.replay(id);
  for (const e of events) {
    const line = e.event === 'output' ? `  ${e.data.type}: ${e.data.content}` : e.event;
    console.log(`  ${line.replaceAll(/\s*\n\s*/g, ' ').slice(0, 96)}`);
  }

  const task = await api.getTask(id);
  if (!task.review_url) throw new Error(`no review was posted: ${task.error ?? task.review_error}`);
  printReview(pull);
}

async function openConsole(world: World, api: Api): Promise<void> {
  step('Running some more tasks, so that there is something to look at');
  const repoUrl = await addSampleData(world, api);
  step(`The console is at ${api.url}/console`);
  console.log(`  Token       ${api.token}`);
  console.log(`  Repository  ${repoUrl}, with the key "github", for tasks of your own`);
  console.log('\nCtrl-C stops the demo and deletes its data.');
}

async function main(): Promise<void> {
  const { stay } = parseArgs({ options: { stay: { type: 'boolean' } } }).values;
  const token = randomBytes(16).toString('hex');
  console.log('The model in this demo is scripted and the forge is a fake, so it needs no key.');
  console.log('The gateway, the worker, Postgres, git and the CLI are real.');
  await using cleanup = new AsyncDisposableStack();
  const scratch = scratchDir('codeforge-demo');
  process.env.TEST_SCRATCH = scratch;
  cleanup.defer(() => rm(scratch, { recursive: true, force: true }));
  const world = cleanup.adopt(await startWorld(), (started) => started.close());

  const settings = {
    ...world.settings,
    data_dir: scratchDir('data'),
    'server.auth_token': token,
  };
  const server = new ProductProcess(['serve'], settings);
  cleanup.defer(async () => {
    await server.stop();
  });
  const interrupted = new Promise((resolve) =>
    process.on('SIGINT', resolve).on('SIGTERM', resolve),
  );
  const running = (async (): Promise<void> => {
    const api = new Api(await server.ready(), token);
    await world.registerKeys(api);
    await demonstrate(world, api);
    if (!stay) return step('To look around in the console, run: npm run demo -- --stay');
    await openConsole(world, api);
    await server.exited;
    throw new Error(`codeforge exited:\n${server.output}`);
  })();
  await Promise.race([running, interrupted]);
}

await main();
