import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { CodeForgeError } from '@codeforge/runtime';
import type { Exit, RunOptions } from '../process/run-process.ts';

export type ObjectReadResult =
  { status: 'read'; id: string; content: Buffer } | { status: 'missing' } | { status: 'too_large' };

/** Runs `git cat-file --batch` in a repository. */
export type RunBatch = (
  options: RunOptions,
  read: (stdout: Readable) => Promise<void>,
) => Promise<Exit<void>>;

/** One `git cat-file --batch`, which answers one request at a time. */
class BatchProcess {
  readonly #requests = new PassThrough();
  readonly #answers = new PassThrough();
  readonly #chunks: AsyncIterator<Buffer> = this.#answers[Symbol.asyncIterator]();
  readonly #exit: Promise<Exit<void>>;
  #unread: Buffer = Buffer.alloc(0);

  constructor(run: RunBatch, signal: AbortSignal) {
    this.#answers.on('error', () => undefined);
    this.#exit = run({ signal, input: this.#requests }, (stdout) =>
      pipeline(stdout, this.#answers),
    );
    this.#exit.catch(() => this.#answers.destroy());
  }

  async read(name: string, maxBytes: number): Promise<ObjectReadResult> {
    this.#requests.write(`${name}\n`);
    while (!this.#unread.includes('\n'))
      this.#unread = Buffer.concat([this.#unread, await this.#nextChunk()]);
    const header = await this.#take(this.#unread.indexOf('\n') + 1);
    const [, id, size] = /^(\w+) \w+ (\d+)\n$/.exec(header.toString()) ?? [];
    if (!id) return { status: 'missing' };
    if (Number(size) > maxBytes) return { status: 'too_large' };
    return { status: 'read', id, content: (await this.#take(Number(size) + 1)).subarray(0, -1) };
  }

  /** Ends the process, even in the middle of a response. */
  async close(): Promise<void> {
    this.#requests.end();
    this.#answers.destroy();
    await this.#exit.catch(() => undefined);
  }

  async #take(bytes: number): Promise<Buffer> {
    const chunks = [this.#unread];
    for (let size = this.#unread.length; size < bytes;) {
      const chunk = await this.#nextChunk();
      chunks.push(chunk);
      size += chunk.length;
    }
    const all = Buffer.concat(chunks);
    this.#unread = all.subarray(bytes);
    return all.subarray(0, bytes);
  }

  async #nextChunk(): Promise<Buffer> {
    const next = await this.#chunks.next().catch(() => undefined);
    if (next && !next.done) return next.value;
    this.#requests.end();
    throw new CodeForgeError('run_failed', `git cat-file failed: ${(await this.#exit).stderr}`);
  }
}

/**
 * Reads a repository's objects through one git process, since starting a process takes far longer
 * than reading an object. The process runs for as long as anyone holds the reader.
 */
export class ObjectReader {
  readonly #start: () => BatchProcess;
  #process: BatchProcess | undefined;
  #holders = 0;
  #lastRead: Promise<unknown> = Promise.resolve();

  constructor(run: RunBatch, signal: AbortSignal) {
    this.#start = () => new BatchProcess(run, signal);
  }

  get isRunning(): boolean {
    return this.#process !== undefined;
  }

  /** Starts the process if it is not running, and keeps it until the result is disposed. */
  hold(): AsyncDisposable {
    this.#holders++;
    this.#process ??= this.#start();
    return {
      [Symbol.asyncDispose]: async () => {
        if (--this.#holders === 0) await this.#stop();
      },
    };
  }

  /** Reads an object by its id, or by an expression such as `COMMIT^{tree}`. */
  async read(name: string, maxBytes: number): Promise<ObjectReadResult> {
    if (/[\r\n]/.test(name)) return { status: 'missing' };
    await using _held = this.hold();
    const result = this.#lastRead.then(() => this.#readNow(name, maxBytes));
    this.#lastRead = result.catch(() => undefined);
    return await result;
  }

  async #readNow(name: string, maxBytes: number): Promise<ObjectReadResult> {
    try {
      const result = await (this.#process ??= this.#start()).read(name, maxBytes);
      // Git has begun to send the object, which may be huge. Restarting git is cheaper than
      // skipping it.
      if (result.status === 'too_large') await this.#stop();
      return result;
    } catch (error) {
      await this.#stop();
      throw error;
    }
  }

  async #stop(): Promise<void> {
    const stopping = this.#process?.close();
    this.#process = undefined;
    await stopping;
  }
}
