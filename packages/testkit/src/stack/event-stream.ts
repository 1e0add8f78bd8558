import { StreamedEvent } from '@codeforge/contract';
import { createParser } from 'eventsource-parser';
import { waitFor } from '../wait-for.ts';

/** Reads a task's stream in the background, and checks each event against the contract. */
export class EventStream {
  /** The events of the log. */
  readonly events: (StreamedEvent & { id: number })[] = [];
  /** The named events: `connected`, `done` and `timeout`. */
  readonly named: { name: string; data: unknown }[] = [];
  readonly comments: string[] = [];
  /** Resolves when the server ends the stream, or when it is closed here. */
  readonly ended: Promise<void>;
  readonly #closing = new AbortController();

  constructor(url: string, headers: Record<string, string>) {
    this.ended = this.#read(url, headers).catch((error: unknown) => {
      if (!this.#closing.signal.aborted) throw error;
    });
  }

  /** What the agent said and did, as `type: content`. */
  get transcript(): string[] {
    return this.events.flatMap((e) =>
      e.event === 'output' ? `${e.data.type}: ${e.data.content}` : [],
    );
  }

  /** The names of the events that are not the agent's output. */
  get milestones(): string[] {
    return this.events.map(({ event }) => event).filter((name) => name !== 'output');
  }

  async shows(text: string): Promise<void> {
    await waitFor(`the stream to show "${text}"`, () => JSON.stringify(this.events).includes(text));
  }

  close(): Promise<void> {
    this.#closing.abort();
    return this.ended;
  }

  async #read(url: string, headers: Record<string, string>): Promise<void> {
    const response = await fetch(url, { headers, signal: this.#closing.signal });
    if (!response.ok || !response.body) throw new Error(`the stream answered ${response.status}`);
    const parser = createParser({
      onComment: (comment) => this.comments.push(comment.trim()),
      onEvent: ({ event, id, data }) => {
        if (event) this.named.push({ name: event, data: JSON.parse(data) });
        else this.events.push({ ...StreamedEvent.parse(JSON.parse(data)), id: Number(id) });
      },
    });
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) parser.feed(text);
  }
}
