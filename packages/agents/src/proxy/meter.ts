import { NO_USAGE, addUsage, type Usage } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { NO_TOKENS, type TokenCount } from './model-api.ts';
import type { Pricing } from './prices.ts';

export interface Limits {
  max_budget_usd?: number;
  max_turns?: number;
  max_tokens?: number;
}

export interface SharedBudget {
  leftUsd: number;
  exhaustedMessage: string;
}

export interface MeterOptions {
  limits: Limits;
  pricing: Pricing;
  /** The usage of earlier tries at the same work. */
  spentBefore?: Usage | null;
  /** Looks up a budget that other runs spend from too. The meter calls this before each request. */
  findSharedBudget?(): Promise<SharedBudget | undefined>;
  onSpend?(model: string, usage: Usage): Promise<void>;
}

const overBudgetError = (message: string): CodeForgeError =>
  new CodeForgeError('over_budget', message);

/** Counts what a run spends, and decides whether it may ask its model once more. */
export class Meter {
  /** The model that the CLI first asked for. */
  model?: string;
  #options: MeterOptions;
  readonly #startedAt = performance.now();
  #counted = NO_USAGE;
  #inFlight = 0;
  #recording: Promise<unknown> = Promise.resolve();

  constructor(options: MeterOptions) {
    this.#options = options;
  }

  /** Replaces the limits, as when a repository's settings have been read. */
  setLimits(limits: Limits): void {
    this.#options = { ...this.#options, limits };
  }

  get elapsedSeconds(): number {
    return (performance.now() - this.#startedAt) / 1000;
  }

  get usage(): Usage {
    return { ...this.#counted, duration_seconds: Math.ceil(this.elapsedSeconds) };
  }

  /** Throws if a limit is reached. Otherwise the request is in flight until `settle` is called. */
  async admit(model: string): Promise<void> {
    await this.#recording;
    const shared = await this.#options.findSharedBudget?.();
    const { limits, pricing, spentBefore = null } = this.#options;
    const { max_budget_usd = Infinity, max_turns = Infinity, max_tokens = Infinity } = limits;
    const spent = addUsage(spentBefore, this.#counted);
    const usedUp = (name: keyof Limits): CodeForgeError =>
      overBudgetError(
        `the agent used up config.${name} (${limits[name]}) before it finished; raise the limit`,
      );

    const hasBudget = shared !== undefined || max_budget_usd < Infinity;
    if (hasBudget && pricing(model, NO_TOKENS) === undefined) {
      throw overBudgetError(
        `a budget in dollars cannot be kept, as the model "${model}" has no price; add it to the setting "prices"`,
      );
    }
    if (shared && shared.leftUsd <= 0) throw overBudgetError(shared.exhaustedMessage);
    if ((spent.cost_usd ?? 0) >= max_budget_usd) throw usedUp('max_budget_usd');
    if (spent.input_tokens + spent.output_tokens >= max_tokens) throw usedUp('max_tokens');
    if (spent.turns + this.#inFlight >= max_turns) throw usedUp('max_turns');
    this.model ??= model;
    this.#inFlight++;
  }

  /**
   * Ends an admitted request. A request that the endpoint refused has no tokens, and is not a turn.
   */
  async settle(model: string, tokens: TokenCount | undefined): Promise<void> {
    this.#inFlight--;
    if (!tokens) return;
    const usage = {
      input_tokens: tokens.input + tokens.cacheRead + tokens.cacheWrite,
      cached_input_tokens: tokens.cacheRead,
      output_tokens: tokens.output,
      turns: 1,
      cost_usd: this.#options.pricing(model, tokens),
      duration_seconds: 0,
    };
    this.#counted = addUsage(this.#counted, usage);
    // A failure stays in the promise chain, so spending stops once it cannot be recorded.
    this.#recording = this.#recording.then(() => this.#options.onSpend?.(model, usage));
    await this.#recording;
  }
}
