import type { Usage } from '@codeforge/contract';
import type { TokenCount } from './model-api.ts';

/** What a run has spent. It is counted at the proxy, so it also holds for a run that fails. */
export class Meter {
  /** The model that the CLI first asked for. */
  model?: string;
  readonly #startedAt = performance.now();
  #input = 0;
  #cached = 0;
  #output = 0;

  add(model: string, tokens: TokenCount): void {
    this.model ??= model;
    this.#input += tokens.input + tokens.cacheRead + tokens.cacheWrite;
    this.#cached += tokens.cacheRead;
    this.#output += tokens.output;
  }

  get elapsedSeconds(): number {
    return (performance.now() - this.#startedAt) / 1000;
  }

  get usage(): Usage {
    return {
      input_tokens: this.#input,
      cached_input_tokens: this.#cached,
      output_tokens: this.#output,
      duration_seconds: Math.ceil(this.elapsedSeconds),
    };
  }
}
