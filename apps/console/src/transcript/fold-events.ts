import type { AgentOutput, StreamedEvent } from '@codeforge/contract/client';
import { describeEvent, type Milestone } from './describe-event.ts';
import { parseObject, readCallMetadata } from './read-tool-call.ts';

type Body =
  | { kind: 'prompt'; iteration: number }
  | { kind: 'text' | 'thinking' | 'data'; text: string }
  | { kind: 'tool'; text: string; result?: string; hasFailed?: boolean }
  | ({ kind: 'milestone'; at: string } & Milestone);

/** Entries are only appended or replaced, so an entry's index identifies it. */
export type Entry = Body & { index: number };

/**
 * Builds the transcript's entries from a task's events, one event at a time. A tool call and its
 * result become one entry.
 */
export class FoldedEvents {
  readonly entries: Entry[] = [{ kind: 'prompt', iteration: 1, index: 0 }];
  count = 0;
  lastId = 0;
  /**
   * True if a follow-up began after the last review, so that the review's line numbers may be
   * wrong.
   */
  isReviewOutdated = false;
  #iteration = 1;
  #lastSaid = '';
  #unanswered: { index: number; text: string; callId: string | undefined }[] = [];

  add(event: StreamedEvent & { id: number }): void {
    this.count++;
    this.lastId = event.id;
    if (event.event === 'output') {
      this.#addOutput(event.data, event.ts);
      return;
    }
    if (event.event === 'review_completed') this.isReviewOutdated = false;
    if (event.event === 'cli_started') this.#begin(Number(event.data.iteration));
    this.#push({ kind: 'milestone', at: event.ts, ...describeEvent(event) });
  }

  #push(body: Body): number {
    return this.entries.push({ ...body, index: this.entries.length }) - 1;
  }

  #begin(iteration: number): void {
    this.#unanswered = [];
    this.#lastSaid = '';
    if (iteration <= this.#iteration) return;
    this.#iteration = iteration;
    this.isReviewOutdated = true;
    this.#push({ kind: 'prompt', iteration });
  }

  #addOutput({ type, content: text, raw }: AgentOutput, at: string): void {
    if (type === 'tool_use') {
      // Claude Code submits a structured answer as a tool call, and then repeats the answer as its
      // result.
      this.#lastSaid = text.replace(/^StructuredOutput /, '');
      const index = this.#push({ kind: 'tool', text });
      this.#unanswered.push({ index, text, callId: readCallMetadata(raw).callId });
    } else if (type === 'tool_result') {
      this.#answer(text, raw);
    } else if (type === 'error') {
      this.#push({ kind: 'milestone', at, text, tone: 'bad' });
    } else if (type === 'system') {
      // A single word, such as `init`, is the CLI's own bookkeeping.
      if (text.includes(' ')) this.#push({ kind: 'milestone', at, text });
    } else if (type === 'thinking') {
      if (text.trim()) this.#push({ kind: 'thinking', text });
    } else if (text.trim() && (type === 'text' || text !== this.#lastSaid)) {
      this.#lastSaid = text;
      this.#push({ kind: parseObject(text) ? 'data' : 'text', text });
    }
  }

  /**
   * Attaches a result to its call. Parallel calls finish in any order, and without an id the oldest
   * pending call is chosen.
   */
  #answer(result: string, raw: unknown): void {
    const { callId, hasFailed } = readCallMetadata(raw);
    const named = this.#unanswered.findIndex((call) => callId && call.callId === callId);
    const at = named >= 0 ? named : this.#unanswered.findIndex((call) => !callId || !call.callId);
    const [call] = at < 0 ? [] : this.#unanswered.splice(at, 1);
    const body = { kind: 'tool', text: call?.text ?? '', result, hasFailed } as const;
    if (call) this.entries[call.index] = { ...body, index: call.index };
    else this.#push(body);
  }
}
