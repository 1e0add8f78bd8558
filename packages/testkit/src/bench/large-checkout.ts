import { rm } from 'node:fs/promises';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { pause } from '@codeforge/runtime';
import { scratchDir } from '../scratch.ts';
import { SeededRandom } from '../seeded-random.ts';
import { GIT_ENV, type Files } from '../test-repo.ts';
import { startBenchStack } from './bench-stack.ts';
import { interleave, median, timeMs, type Figure } from './figures.ts';

const ROUNDS = { warmUps: 1, rounds: 5 };
const FILES = 25_000;
const MODEL_SECONDS = 8;
/** Lets the worker clear up before anything else is timed. */
const SETTLE_MS = 3000;

const pathOf = (file: number): string =>
  `packages/part-${file % 100}/src/feature-${Math.floor(file / 100) % 25}/module-${file}.js`;

/** Makes files of about 1 KB, ten to a folder, with the attributes that most large repositories have. */
export function createManyFiles(): Files {
  const random = new SeededRandom('many files');
  const write = (): string =>
    random
      .bytes(240)
      .toString('hex')
      .replaceAll(/(.{12})(.{12})/g, 'export const v$1 = read("$2");\n');
  const sources = Array.from({ length: FILES }, (_, file) => [pathOf(file), write()]);
  return {
    '.gitattributes': '* text=auto\n',
    '.gitignore': 'dist/\n',
    ...Object.fromEntries(sources),
  };
}

/** From an agent's answer until the verdict on its one-line edit, in a large repository. */
export async function measureLargeCheckout(): Promise<Figure[]> {
  await using stack = await startBenchStack({});
  const { api, model, github } = stack;
  const repo = github.createRepo(createManyFiles());
  const recordingMs: number[] = [];

  async function byCodeForge(): Promise<number> {
    model.script([
      { shell: `echo '// edited' >> ${pathOf(0)}` },
      { text: 'Done.', delayMs: MODEL_SECONDS * 1000 },
    ]);
    const config = { cli: 'claude-code', verify: { commands: ['true'] } };
    const request = { repo_url: repo.webUrl, provider_key: 'github', prompt: 'Edit', config };
    const stream = api.stream(await api.createTask(request));
    await stream.ended;
    const find = (name: string): (typeof stream.events)[number] | undefined =>
      stream.events.findLast(({ event }) => event === name);
    const [answer, started, verdict] = [
      'output',
      'verification_started',
      'verification_completed',
    ].map(find);
    if (!answer || !started || verdict?.event !== 'verification_completed' || !verdict.data.passed)
      throw new Error(`the edit was not verified: ${JSON.stringify(stream.events.at(-1))}`);
    recordingMs.push(Date.parse(started.ts) - Date.parse(answer.ts));
    await pause(SETTLE_MS);
    return Date.parse(verdict.ts) - Date.parse(answer.ts);
  }

  async function byGit(): Promise<number> {
    const cwd = scratchDir('clone');
    const git = (...args: string[]): Promise<unknown> =>
      promisify(execFile)('git', args, { cwd, env: GIT_ENV });
    await git('clone', '--quiet', '--shared', '--no-checkout', repo.dir, '.');
    const ms = await timeMs(() => git('checkout', '--quiet', 'main'));
    await rm(cwd, { recursive: true });
    await pause(SETTLE_MS);
    return ms;
  }

  const [value = 0, plain = 0] = await interleave(ROUNDS, [byCodeForge, byGit]);
  const common = { unit: 'ms', baseline: { name: 'one plain checkout', value: plain } } as const;
  const measure = `Recording and verifying a one-line edit among 25,000 files, after ${MODEL_SECONDS} s of the model`;
  return [
    { ...common, measure, value, target: { atMost: 0.5 } },
    {
      ...common,
      measure: 'Of that, until the verification starts',
      value: median(recordingMs.slice(-ROUNDS.rounds)),
    },
  ];
}
