import { tryParseJson, type Mask } from '@codeforge/runtime';
import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { z } from 'zod';
import { NO_TOKENS, type ModelApi, type TokenCount } from './model-api.ts';
import { readFailure, type ModelFailure } from './model-failure.ts';

const Typed = z.object({ type: z.string() });
const WithError = z.object({ error: z.union([z.string(), z.object({})]) });

const ERROR_EVENT = /^(error|response\.failed)$/;
/** An event that adds at least a token to the answer. */
const DELTA_EVENT = /^content_block_delta$|\.delta$/;

const ESCAPE = /\\ud[89ab]\w\w\\ud[c-f]\w\w|(\\ud[89a-f]\w\w)|\\./gi;

/** Codex silently drops an event that holds half a surrogate pair. */
function replaceLoneSurrogates(json: string): string {
  return json.replaceAll(ESCAPE, (escape, half?: string) => (half ? '\\ufffd' : escape));
}

function formatEvent(event: string | undefined, data: string): string {
  const lines = replaceLoneSurrogates(data).replaceAll('\n', '\ndata: ');
  return `${event ? `event: ${event}\n` : ''}data: ${lines}\n\n`;
}

/** Collects the events of a streamed answer, and follows how far the answer has come. */
export class AnswerStream {
  hasOutput = false;
  /** True once the model has said that its answer is finished. */
  isWhole = false;
  failure?: ModelFailure;
  readonly #api: ModelApi;
  readonly #mask: Mask;
  readonly #parser = createParser({ onEvent: (event) => this.#add(event) });
  readonly #frames: { text: string; isOutput: boolean }[] = [];
  #counted = NO_TOKENS;
  #uncountedDeltas = 0;

  constructor(api: ModelApi, mask: Mask) {
    this.#api = api;
    this.#mask = mask;
  }

  feed(text: string): void {
    this.#parser.feed(text);
  }

  /** The stream's own count, and one token for each piece of output since that count. */
  get tokens(): TokenCount {
    return { ...this.#counted, output: this.#counted.output + this.#uncountedDeltas };
  }

  /** The stream for the CLI. A failed answer loses its output, which a CLI might take as whole. */
  get text(): string {
    const frames = this.#frames.filter(({ isOutput }) => !(isOutput && this.failure));
    return frames.map(({ text }) => text).join('');
  }

  #add({ event, data }: EventSourceMessage): void {
    const payload = tryParseJson(data);
    const type = Typed.safeParse(payload).data?.type ?? event;
    const isError = type ? ERROR_EVENT.test(type) : WithError.safeParse(payload).success;
    if (isError && this.isWhole) return;
    const shown = isError ? this.#mask(data) : data;
    const isOutput = !isError && this.#api.outputEvent.test(type ?? '');
    this.#frames.push({ text: formatEvent(event, shown), isOutput });
    this.hasOutput ||= isOutput;
    if (isError) this.failure ??= readFailure(shown);
    else this.isWhole ||= !this.failure && this.#api.endsAnswer(payload);

    const before = this.#counted.output;
    this.#counted = this.#api.count(this.#counted, payload);
    if (this.#counted.output !== before) this.#uncountedDeltas = 0;
    else if (DELTA_EVENT.test(type ?? '')) this.#uncountedDeltas += 1;
  }
}
