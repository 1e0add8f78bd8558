import { copyFile, readFile, rename, rm, stat, utimes } from 'node:fs/promises';
import { pause } from '@codeforge/runtime';

// These functions read only indexes that the worker's own git wrote, which have version 2 or 3.
// Reading one here tells what a repository uses without starting a process.

export const SUBMODULE_MODE = '160000';

const HEADER_BYTES = 12;
/** The offsets of an entry's fields. See gitformat-index(5). */
const FIELD = { mode: 24, size: 36, id: 40, flags: 60, path: 62 };
const HAS_MORE_FLAGS = 0x4000;
const ATTRIBUTES_NAME = '.gitattributes';
/** In a smaller checkout, hashing every file again costs less than waiting for the next second. */
const MIN_ENTRIES_TO_AGE = 2000;
/** The clock that stamps files is up to one timer tick behind. */
const CLOCK_TICK_MS = 20;

export interface IndexEntry {
  path: string;
  mode: string;
  id: string;
  /** The size of the file on disk when git last looked. */
  bytes: number;
}

export class IndexFile {
  readonly #bytes: Buffer;
  /** For each entry, where it starts and where its path starts and ends. */
  readonly #spans: [start: number, pathStart: number, end: number][] = [];

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    const count = bytes.length > 0 ? bytes.readUInt32BE(8) : 0;
    for (let start = HEADER_BYTES; this.#spans.length < count;) {
      const hasMoreFlags = bytes.readUInt16BE(start + FIELD.flags) & HAS_MORE_FLAGS;
      const pathStart = start + FIELD.path + (hasMoreFlags ? 2 : 0);
      const end = bytes.indexOf(0, pathStart);
      this.#spans.push([start, pathStart, end]);
      start += (end - start + 8) & ~7;
    }
  }

  /** A missing index has no entries. */
  static async read(file: string): Promise<IndexFile> {
    return new IndexFile(await readFile(file).catch(() => Buffer.alloc(0)));
  }

  get count(): number {
    return this.#spans.length;
  }

  listSubmodules(): IndexEntry[] {
    return this.#list((start) => this.#bytes.readUInt32BE(start + FIELD.mode) === 0o160000);
  }

  listAttributeFiles(): IndexEntry[] {
    if (!this.#bytes.includes(`${ATTRIBUTES_NAME}\0`)) return [];
    const endsInName = (end: number): boolean =>
      this.#bytes.toString('latin1', end - ATTRIBUTES_NAME.length, end) === ATTRIBUTES_NAME;
    return this.#list((_, end) => endsInName(end)).filter(({ path }) => isAttributeFile(path));
  }

  /** Lists the ordinary files. With `earlier`, only those that git has written since that index. */
  listFiles(earlier?: IndexFile): IndexEntry[] {
    const known = new Set(earlier && earlier.#spans.map((span) => earlier.#raw(span[0], span[2])));
    return this.#list((start, end) => !known.has(this.#raw(start, end))).filter(({ mode }) =>
      mode.startsWith('100'),
    );
  }

  #raw(start: number, end: number): string {
    return this.#bytes.toString('latin1', start, end);
  }

  #list(isWanted: (start: number, end: number) => boolean): IndexEntry[] {
    return this.#spans
      .filter((span) => isWanted(span[0], span[2]))
      .map(([start, pathStart, end]) => ({
        path: this.#raw(pathStart, end),
        mode: this.#bytes.readUInt32BE(start + FIELD.mode).toString(8),
        id: this.#bytes.toString('hex', start + FIELD.id, start + FIELD.flags),
        bytes: this.#bytes.readUInt32BE(start + FIELD.size),
      }));
  }
}

export function isAttributeFile(path: string): boolean {
  return path === ATTRIBUTES_NAME || path.endsWith(`/${ATTRIBUTES_NAME}`);
}

/** Git trusts an entry only if the index is newer than the file, so a copy must keep its age. */
export async function copyIndex(from: string, to: string): Promise<void> {
  const seconds = Math.floor((await stat(from)).mtimeMs / 1000);
  await rm(to, { force: true });
  await copyFile(from, to);
  await utimes(to, seconds, seconds);
}

/**
 * Git compares times in whole seconds, so every command hashes again the files that were written in
 * the same second as the index. This waits that second out and writes the index again. Call it only
 * while nothing else can write to the checkout.
 */
export async function ageIndex(file: string, { count }: IndexFile): Promise<void> {
  if (count < MIN_ENTRIES_TO_AGE) return;
  const nextSecondMs = Math.floor((await stat(file)).mtimeMs / 1000 + 1) * 1000;
  await pause(Math.max(0, Math.min(nextSecondMs - Date.now(), 1000) + CLOCK_TICK_MS));
  await copyFile(file, `${file}.aged`);
  await rename(`${file}.aged`, file);
}
