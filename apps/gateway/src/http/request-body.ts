import type { Route } from '@codeforge/contract';
import {
  createDocumentDecoder,
  freeBytes,
  looksLikeYaml,
  type DocumentDecoder,
  type DocumentSource,
} from '@codeforge/runtime';
import type { Request } from 'express';
import type { BodyBudget, HeldBody } from './body-budget.ts';
import { consumeBody } from './consume-body.ts';

export const MAX_DOCUMENT_MB = 1;
const LARGE_BYTES = 128 * 1024;

/** A request's body, which has not been read yet. */
export class RequestBody {
  readonly #request: Request;
  readonly #budget: BodyBudget;
  readonly #held: HeldBody;
  readonly #chunks: Buffer[] = [];
  /** A buffer that can grow takes its memory from the system, which gets it back when it shrinks. */
  #large: ArrayBuffer | undefined;

  constructor(request: Request, budget: BodyBudget, owner: string) {
    this.#request = request;
    this.#budget = budget;
    this.#held = { owner, bytes: 0 };
  }

  /** The bytes last only until the request has been dealt with. */
  async readBytes(maxMb: number): Promise<Buffer> {
    await consumeBody(this.#request, maxMb, (chunk, stop) => {
      this.#append(chunk, maxMb * 2 ** 20);
      this.#held.refuse = stop;
      this.#budget.hold(this.#held);
    }).finally(() => (this.#held.refuse = undefined));
    return this.#large
      ? Buffer.from(this.#large, 0, this.#held.bytes)
      : Buffer.concat(this.#chunks);
  }

  createDecoder(): DocumentDecoder {
    const charset = /charset="?([\w-]+)/i.exec(this.#request.headers['content-type'] ?? '')?.[1];
    return createDocumentDecoder('the body', charset);
  }

  /** On a route that takes YAML, a body is YAML if its content type says so or it does not begin like JSON. */
  async readSource({ takesYaml = false }: Route): Promise<DocumentSource> {
    const text = this.createDecoder()(await this.readBytes(MAX_DOCUMENT_MB), true);
    const isDeclared = this.#request.headers['content-type']?.includes('yaml');
    return { name: 'body', text, isYaml: takesYaml && (isDeclared || looksLikeYaml(text)) };
  }

  /** The body counts against the budget until its request has been dealt with. */
  [Symbol.dispose](): void {
    this.#budget.release(this.#held);
    this.#large?.resize(0);
  }

  #append(chunk: Buffer, maxByteLength: number): void {
    this.#chunks.push(chunk);
    this.#held.bytes += chunk.length;
    if (this.#held.bytes < LARGE_BYTES) return;
    const large = (this.#large ??= new ArrayBuffer(0, { maxByteLength }));
    for (const next of this.#chunks.splice(0)) {
      const at = large.byteLength;
      large.resize(at + next.length);
      new Uint8Array(large, at).set(next);
      freeBytes(next);
    }
  }
}
