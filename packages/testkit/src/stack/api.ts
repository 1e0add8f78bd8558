import { Task, isAtRest } from '@codeforge/contract';
import { tryParseJson } from '@codeforge/runtime';
import type { WebhookDelivery } from '../forge/webhook-delivery.ts';
import { loadAnswerChecker, type AnswerChecker } from '../openapi/answer-checker.ts';
import { waitForEnd } from '../wait-for.ts';
import { EventStream } from './event-stream.ts';

export interface Reply {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, else the text. */
  body: unknown;
}

/**
 * A gateway's API, through plain `fetch`. Paths without a leading slash are under `/api/v1/`.
 * An answer that the gateway's own OpenAPI document does not allow fails the call.
 */
export class Api {
  readonly url: string;
  readonly token: string;
  #checkAnswer: AnswerChecker | undefined;

  constructor(url: string, token: string) {
    this.url = url;
    this.token = token;
  }

  withToken(token: string): Api {
    const other = new Api(this.url, token);
    other.#checkAnswer = this.#checkAnswer;
    return other;
  }

  /** A body that is a string or bytes is sent as it is. */
  async call(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ): Promise<Reply> {
    // Loaded first, because the gateway may have stopped by the time the call returns.
    this.#checkAnswer ??= await loadAnswerChecker(this.url);
    const isRaw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
    const response = await fetch(new URL(path, `${this.url}/api/v1/`), {
      method,
      headers: { authorization: `Bearer ${this.token}`, ...headers },
      body: isRaw ? body : JSON.stringify(body),
    });
    await this.#checkAnswer(method, response);
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: tryParseJson(text) ?? text };
  }

  get(path: string, headers?: Record<string, string>): Promise<Reply> {
    return this.call('GET', path, undefined, headers);
  }

  post(path: string, body?: unknown, headers?: Record<string, string>): Promise<Reply> {
    return this.call('POST', path, body, headers);
  }

  deliver({ path, body, headers }: WebhookDelivery): Promise<Reply> {
    return this.post(path, body, { ...headers, authorization: '' });
  }

  /** Returns the new task's id. */
  async createTask(request: object): Promise<string> {
    const { status, body } = await this.post('tasks', request);
    if (status !== 201) throw new Error(`the task was refused: ${JSON.stringify(body)}`);
    return Task.pick({ id: true }).parse(body).id;
  }

  async getTask(id: string): Promise<Task> {
    return Task.parse((await this.get(`tasks/${id}`)).body);
  }

  /** Waits until the task has finished, and returns it. */
  settled(id: string): Promise<Task> {
    return waitForEnd(`task ${id} to finish`, async () => {
      const task = await this.getTask(id);
      return isAtRest(task.status) && task;
    });
  }

  async runTask(request: object): Promise<Task> {
    return this.settled(await this.createTask(request));
  }

  stream(id: string, headers: Record<string, string> = {}): EventStream {
    const url = `${this.url}/api/v1/tasks/${id}/stream`;
    return new EventStream(url, { authorization: `Bearer ${this.token}`, ...headers });
  }

  /** The whole stream of a task, once it has ended. */
  async replay(id: string, headers?: Record<string, string>): Promise<EventStream> {
    const stream = this.stream(id, headers);
    await stream.ended;
    return stream;
  }
}
