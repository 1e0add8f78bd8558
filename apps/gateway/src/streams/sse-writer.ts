import type { ServerResponse } from 'node:http';
import type { LoggedEvent } from '@codeforge/store';

/**
 * Writes server-sent events no faster than the client reads them, and drops a client that has
 * stopped reading.
 */
export class SseWriter {
  readonly #response: ServerResponse;
  readonly #stallMs: number;

  constructor(response: ServerResponse, stallSeconds: number) {
    this.#response = response;
    this.#stallMs = stallSeconds * 1000;
    response.writeHead(200, {
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-cache, no-transform',
      'x-accel-buffering': 'no',
    });
  }

  get isOpen(): boolean {
    return !this.#response.destroyed;
  }

  named(event: string, data: object): Promise<void> {
    return this.#write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  }

  logged({ seq, json }: LoggedEvent): Promise<void> {
    return this.#write(`id: ${seq}\ndata: ${json}\n\n`);
  }

  keepalive(): Promise<void> {
    return this.#write(': keepalive\n\n');
  }

  async #write(text: string): Promise<void> {
    const response = this.#response;
    if (!this.isOpen || response.write(text)) return;
    const { promise, resolve } = Promise.withResolvers<void>();
    const stalled = setTimeout(() => response.destroy(), this.#stallMs);
    response.on('drain', resolve).on('close', resolve);
    await promise;
    response.off('drain', resolve).off('close', resolve);
    clearTimeout(stalled);
  }
}
