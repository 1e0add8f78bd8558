import { rm } from 'node:fs/promises';
import { CliName } from '@codeforge/contract';
import { pause } from '@codeforge/runtime';
import { z } from 'zod';
import type { FakePull } from '../forge/fake-repo.ts';
import { sampleReview } from '../sample-review.ts';
import { scratchDir } from '../scratch.ts';
import { SeededRandom } from '../seeded-random.ts';
import type { Files } from '../test-repo.ts';
import { startBenchStack } from './bench-stack.ts';
import { coveredMs, interleave, median, timeMs, type Figure } from './figures.ts';
import { fromPackage } from './from-package.ts';
import { FILES, growHistory, measureRepo, pathOf } from './grow-history.ts';
import { cloneBranch, postReview, prepareCli } from './review-by-script.ts';

const ROUNDS = { warmUps: 3, rounds: 9 };
/** Lets the worker clear up before anything else is timed. */
const SETTLE_MS = 300;
/** The base branch moves on by this many files before each pull request. */
const MERGED_FILES = 3;
const GIVE_UP_MS = 60_000;

/** From a webhook until the forge has stored the review, each time of a pull request that is new. */
export async function measureReviewTime(): Promise<Figure[]> {
  await using stack = await startBenchStack({ workers: 0 });
  await stack.addWorker({}, await fromPackage());
  const { github, model, api } = stack;
  const repo = github.createRepo();
  growHistory(repo);
  console.log(`  The repository: ${measureRepo(repo)}`);
  const place = { path: pathOf(0), line: 1 };
  let answeredAtMs = 0;
  model.script(() => {
    answeredAtMs = performance.now();
    return { structured: sampleReview({ file: place.path, line: place.line }) };
  });
  let posted = Promise.withResolvers<void>();
  github.holds.push({ match: /^POST .*reviews$/, until: async () => posted.resolve() });

  /**
   * The time that the fake forge has spent in its own API handlers since the model answered. Its
   * earlier API time stays in the figures, because other work runs beside those requests.
   */
  const forgeMs = (): number => coveredMs(github.apiTimes, answeredAtMs, performance.now());
  const wholeMs: number[] = [];

  const random = new SeededRandom('pulls');

  function openPull(): FakePull {
    const edit = (path: string): string[] => [
      path,
      `// ${repo.pulls.length}\n${repo.read('main', path).toString()}`,
    ];
    const editAny = (count: number): Files =>
      Object.fromEntries(
        Array.from({ length: count }, () => edit(pathOf(1 + random.below(FILES - 1)))),
      );
    repo.commit('main', editAny(MERGED_FILES));
    return repo.openPull({ ...editAny(2), ...Object.fromEntries([edit(place.path)]) });
  }

  async function byCodeForge(): Promise<number> {
    const delivery = github.delivery(openPull());
    posted = Promise.withResolvers();
    const startedAt = performance.now();
    const { task_id: id } = z
      .object({ task_id: z.string() })
      .parse((await api.deliver(delivery)).body);
    await Promise.race([posted.promise, pause(GIVE_UP_MS)]);
    const ms = performance.now() - startedAt;
    const ownMs = ms - forgeMs();
    wholeMs.push(ms);
    const task = await api.settled(id);
    if (!task.review_url)
      throw new Error(`no review was posted: ${task.error ?? task.review_error}`);
    await pause(SETTLE_MS);
    return ownMs;
  }

  async function byScript(cli: CliName): Promise<number> {
    const pull = openPull();
    const dir = scratchDir('clone');
    const runCli = await prepareCli(cli, model.url, dir);
    const ms = await timeMs(async () => {
      await cloneBranch(pull, dir);
      await runCli();
      await postReview(github.url, pull, { ...place, body: 'A fault.' });
    });
    const ownMs = ms - forgeMs();
    await rm(dir, { recursive: true });
    return ownMs;
  }

  const ready = scratchDir('clone');
  await cloneBranch(openPull(), ready);
  const figures: Figure[] = [];
  for (const cli of CliName.options) {
    repo.commit('main', { '.codeforge.yml': `review: { cli: ${cli} }\n` });
    const [value = 0, script = 0, alone = 0] = await interleave(ROUNDS, [
      byCodeForge,
      () => byScript(cli),
      async () => timeMs(await prepareCli(cli, model.url, ready)),
    ]);
    const figure = {
      measure: `Webhook to posted review, ${cli}, less the forge's API time`,
      unit: 'ms',
      value,
    } as const;
    figures.push(
      {
        ...figure,
        baseline: { name: 'clone, CLI and POST', value: script },
        target: { atMost: 0.5 },
      },
      { ...figure, baseline: { name: 'the CLI alone', value: alone }, target: { atMost: 2.5 } },
      {
        measure: "The same with the forge's API time",
        unit: 'ms',
        value: median(wholeMs.slice(-ROUNDS.rounds)),
        baseline: { name: 'the CLI alone', value: alone },
      },
    );
  }
  return figures;
}
