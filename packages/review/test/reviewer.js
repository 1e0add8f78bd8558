import { randomUUID } from 'node:crypto';
import { connectForge } from '@codeforge/forge';
import { BOT, startFakeForge } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import * as library from '../src/index.ts';

/** Starts both fake forges for a test file, and fails any test that makes one object. */
export function useForges() {
  const fakes = {};
  beforeAll(async () => {
    for (const type of ['github', 'gitlab']) fakes[type] = await startFakeForge(type);
  });
  afterEach(() =>
    expect(Object.values(fakes).flatMap((fake) => fake.violations.splice(0))).toEqual([]),
  );
  afterAll(() => Promise.all(Object.values(fakes).map((fake) => fake.close())));
  return fakes;
}

/** The library as the worker drives it, on real git, with the model's answers given by the test. */
export class Reviewer {
  memory = library.NO_MEMORY;
  prompts = [];
  #secretId = randomUUID();

  constructor(fake, before, after, options) {
    this.pull = fake.createRepo(before).openPull(after, options);
    const access = { token: BOT.token, fetch, signal: new AbortController().signal };
    this.forge = connectForge({ host: fake.host, path: this.pull.repo.path }, access);
  }

  get summary() {
    return this.pull.summaries.find(({ author, body }) => author === BOT && body.startsWith('## '))
      .body;
  }

  get places() {
    return this.pull.comments.map(({ path, line }) => `${path}:${line}`);
  }

  #change() {
    const { repo, headCommit } = this.pull;
    const diff = (from) =>
      library.parseDiff(repo.gitBytes(['diff', '-M', from, headCommit]).toString());
    const mergeBase = repo.git('merge-base', 'main', headCommit);
    const { latest } = this.memory;
    const paths = repo
      .gitBytes(['ls-tree', '-rz', '--name-only', headCommit])
      .toString()
      .split('\0');
    const read = (path) => [
      path,
      repo.read(headCommit, path).toString().replace(/\n$/, '').split('\n'),
    ];
    return {
      request: 'Review',
      description: '',
      mergeBase,
      headCommit,
      files: diff(mergeBase),
      sinceLast: latest?.mergeBase === mergeBase ? diff(latest.headCommit) : [],
      readFiles: async (wanted) =>
        new Map(wanted.filter((path) => path && paths.includes(path)).map(read)),
    };
  }

  async review(answer, { policy, ...order } = {}) {
    const { round } = await library.reviewChange({
      change: this.#change(),
      memory: this.memory,
      isFull: false,
      policy: library.readPolicy(Buffer.from(JSON.stringify({ review: policy }))).policy,
      budgetCharacters: 350_000,
      readGuides: async () => [],
      ask: async (prompt) => this.prompts.push(prompt) && JSON.stringify(answer),
      sign: () => ({ reviewed_by: 'cli:model', duration_seconds: 1 }),
      ...order,
    });
    this.memory = library.remember(this.memory, round);
  }

  async post() {
    const posted = await library.ensureReview(
      this.forge,
      await this.forge.getPullRequest(1),
      this.#secretId,
      this.memory,
    );
    this.memory = library.applyThreadUpdates(this.memory, posted.threadUpdates);
    return posted;
  }

  /** Pushes the files, if any are given, and then reviews and posts. */
  async round(answer, files, order) {
    if (files) this.pull.push(files);
    await this.review(answer, order);
    return this.post();
  }

  get status() {
    return library.statusOf(this.memory).state;
  }
}
