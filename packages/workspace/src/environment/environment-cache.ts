import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { mkdir, readFile, readdir, rename, utimes, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ensureFolder, pause, sha256 } from '@codeforge/runtime';
import { execa } from 'execa';
import { z } from 'zod';
import { discardFolder, removeFolder } from '../disk.ts';
import type { Mirror } from '../mirror/mirror.ts';

// An entry is a folder. `content` holds what set-up left, and is never mounted in a sandbox: each use
// gets a copy of its own. `spare` is such a copy, made ahead so that the next use need not wait.

/** Copying would slow the start of the agent that has just taken the last spare. */
const SPARE_DELAY_MS = 2000;

const SetupRecord = z.object({
  /** The leading commands of the set-up whose results the entry holds. */
  commands: z.array(z.object({ command: z.string(), exit_code: z.int(), output: z.string() })),
  variables: z.record(z.string(), z.string()),
  /** The tracked files that set-up rewrote, such as a lockfile. */
  rewritten: z.array(z.string()),
  expiresAtMs: z.number().optional(),
});
export type SetupRecord = z.infer<typeof SetupRecord>;

export interface CachedSetup extends SetupRecord {
  dir: string;
}

/** The entries of one branch of one team's repository. */
export interface CacheScope {
  mirror: Mirror;
  branch: string;
}

export function environmentsDir(dataDir: string): string {
  return join(dataDir, 'environments');
}

const prefixOf = ({ mirror, branch }: CacheScope): string =>
  `${basename(mirror.dir)}-${sha256(branch).slice(0, 16)}-`;

const usedAtMs = (dir: string): number => statSync(dir, { throwIfNoEntry: false })?.mtimeMs ?? 0;

async function readEntry(dir: string): Promise<CachedSetup | undefined> {
  const record = await readFile(join(dir, 'record.json'), 'utf8')
    .then((text) => SetupRecord.parse(JSON.parse(text)))
    .catch(() => undefined);
  return record && { ...record, dir };
}

/** A worker's prepared environments. Upkeep removes entries at any time, so each use may miss. */
export class EnvironmentCache {
  readonly #dataDir: string;
  readonly #closing = new AbortController();
  readonly #builds = new Map<string, Promise<unknown>>();
  readonly #spares = new Map<string, { hurry: AbortController; made: Promise<void> }>();

  constructor(dataDir: string) {
    this.#dataDir = dataDir;
  }

  async find(scope: CacheScope, key: string): Promise<CachedSetup | undefined> {
    const entry = await readEntry(this.#dirOf(scope, key));
    return (entry?.expiresAtMs ?? Infinity) > Date.now() ? entry : undefined;
  }

  /** Finds the entry that was used last, whose package caches suit a changed lockfile best. */
  async findNewest(scope: CacheScope): Promise<CachedSetup | undefined> {
    const root = environmentsDir(this.#dataDir);
    const names = await readdir(root).catch(() => []);
    const [newest] = names
      .filter((name) => name.startsWith(prefixOf(scope)) && !name.includes('.'))
      .map((name) => join(root, name))
      .toSorted((a, b) => usedAtMs(b) - usedAtMs(a));
    return newest ? readEntry(newest) : undefined;
  }

  /** Runs `build` once no other run of this worker is building the same entry. */
  async inTurn<T>(
    scope: CacheScope,
    key: string,
    signal: AbortSignal,
    build: () => Promise<T>,
  ): Promise<T> {
    const dir = this.#dirOf(scope, key);
    while (this.#builds.has(dir)) {
      await pause(100, signal);
      signal.throwIfAborted();
    }
    const building = build();
    this.#builds.set(dir, building);
    return building.finally(() => this.#builds.delete(dir));
  }

  /** Makes an entry of a folder, which is moved away. */
  async add(
    scope: CacheScope,
    key: string,
    record: SetupRecord,
    content: string,
  ): Promise<CachedSetup> {
    const dir = this.#dirOf(scope, key);
    if (!(await this.find(scope, key))) await discardFolder(this.#dataDir, dir);
    await ensureFolder(dir, async (draft) => {
      await mkdir(draft, { mode: 0o700 });
      await rename(content, join(draft, 'content'));
      await writeFile(join(draft, 'record.json'), JSON.stringify(record));
    });
    return { ...record, dir };
  }

  /** Puts a copy of an entry's content at `to`. Returns false if the entry has gone meanwhile. */
  async copy({ dir }: CachedSetup, to: string, signal: AbortSignal): Promise<boolean> {
    await utimes(dir, new Date(), new Date()).catch(() => undefined);
    const spare = this.#spares.get(dir);
    spare?.hurry.abort();
    await spare?.made;
    const isCopied = await rename(join(dir, 'spare'), to).then(
      () => true,
      () => this.#copyContent(dir, to, signal),
    );
    if (isCopied) this.#makeSpare(dir);
    return isCopied;
  }

  async stop(): Promise<void> {
    this.#closing.abort();
    await Promise.all(this.#spares.values().map(({ made }) => made));
  }

  #dirOf(scope: CacheScope, key: string): string {
    return join(environmentsDir(this.#dataDir), prefixOf(scope) + key.slice(0, 32));
  }

  async #copyContent(dir: string, to: string, signal: AbortSignal): Promise<boolean> {
    const content = join(dir, 'content');
    const { failed } = await execa('cp', ['-a', content, to], {
      reject: false,
      cancelSignal: signal,
    });
    // `cp` does not miss the files that upkeep removes before it lists them.
    if (!failed && existsSync(content)) return true;
    await removeFolder(to);
    signal.throwIfAborted();
    return false;
  }

  #makeSpare(dir: string): void {
    if (this.#spares.has(dir)) return;
    const { signal } = this.#closing;
    const hurry = new AbortController();
    const draft = join(dir, `spare.${randomUUID()}`);
    const made = (async (): Promise<void> => {
      await pause(SPARE_DELAY_MS, AbortSignal.any([signal, hurry.signal]));
      if (await this.#copyContent(dir, draft, signal)) await rename(draft, join(dir, 'spare'));
    })()
      .catch(() => removeFolder(draft))
      .catch(() => undefined)
      .finally(() => this.#spares.delete(dir));
    this.#spares.set(dir, { hurry, made });
  }
}
