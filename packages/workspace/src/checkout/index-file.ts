import { constants } from 'node:fs';
import { copyFile, open, readFile, rename, rm, stat, utimes } from 'node:fs/promises';
import { pause } from '@codeforge/runtime';

// `IndexFile` reads only indexes that the worker's own git wrote, which have version 2 or 3.
// Reading one here tells what a repository uses without starting a process.

export const SUBMODULE_MODE = '160000';

const HEADER_BYTES = 12;
const CHECKSUM_BYTES = 20;
/** The offsets of an entry's fields. See gitformat-index(5). */
const FIELD = { mode: 24, size: 36, id: 40, flags: 60, path: 62 };
const HAS_MORE_FLAGS = 0x4000;
/** The flags end with the path's length, which stops at this value. */
const LONG_PATH = 0xfff;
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

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  /** A missing index has no entries. */
  static async read(file: string): Promise<IndexFile> {
    return new IndexFile(await readFile(file).catch(() => Buffer.alloc(0)));
  }

  get count(): number {
    return this.#bytes.length > 0 ? this.#bytes.readUInt32BE(8) : 0;
  }

  listSubmodules(): IndexEntry[] {
    return this.#list((start) => this.#bytes.readUInt32BE(start + FIELD.mode) === 0o160000);
  }

  listAttributeFiles(): IndexEntry[] {
    if (!this.#bytes.includes(`${ATTRIBUTES_NAME}\0`)) return [];
    const mayMatch = (end: number): boolean =>
      this.#bytes[end - ATTRIBUTES_NAME.length] === ATTRIBUTES_NAME.charCodeAt(0);
    return this.#list((_, end) => mayMatch(end)).filter(({ path }) => isAttributeFile(path));
  }

  /** Lists the ordinary files. With `earlier`, only those that git has written since that index. */
  listFiles(earlier?: IndexFile): IndexEntry[] {
    const known = new Set<string>();
    if (earlier) earlier.#visit((start, _, end) => void known.add(earlier.#raw(start, end)));
    return this.#list((start, end) => !known.has(this.#raw(start, end))).filter(({ mode }) =>
      mode.startsWith('100'),
    );
  }

  #raw(start: number, end: number): string {
    return this.#bytes.toString('latin1', start, end);
  }

  /** Gives each entry's start, and where its path starts and ends. */
  #visit(visit: (start: number, pathStart: number, end: number) => void): void {
    for (let left = this.count, start = HEADER_BYTES; left > 0; left--) {
      const flags = this.#bytes.readUInt16BE(start + FIELD.flags);
      const pathStart = start + FIELD.path + (flags & HAS_MORE_FLAGS ? 2 : 0);
      const length = flags & LONG_PATH;
      const end = length < LONG_PATH ? pathStart + length : this.#bytes.indexOf(0, pathStart);
      visit(start, pathStart, end);
      start += (end - start + 8) & ~7;
    }
  }

  #list(isWanted: (start: number, end: number) => boolean): IndexEntry[] {
    const entries: IndexEntry[] = [];
    this.#visit((start, pathStart, end) => {
      if (!isWanted(start, end)) return;
      entries.push({
        path: this.#raw(pathStart, end),
        mode: this.#bytes.readUInt32BE(start + FIELD.mode).toString(8),
        id: this.#bytes.toString('hex', start + FIELD.id, start + FIELD.flags),
        bytes: this.#bytes.readUInt32BE(start + FIELD.size),
      });
    });
    return entries;
  }
}

export function isAttributeFile(path: string): boolean {
  return path === ATTRIBUTES_NAME || path.endsWith(`/${ATTRIBUTES_NAME}`);
}

/** Reads the checksum with which an index ends. An agent's index may be anything, and then has none. */
export async function readIndexChecksum(path: string): Promise<string | undefined> {
  const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
  await using file = await open(path, flags).catch(() => undefined);
  const stats = await file?.stat();
  if (!file || !stats?.isFile() || stats.size < CHECKSUM_BYTES) return undefined;
  const { buffer } = await file.read(Buffer.alloc(CHECKSUM_BYTES), {
    position: stats.size - CHECKSUM_BYTES,
  });
  return buffer.toString('hex');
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
