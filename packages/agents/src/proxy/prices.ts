import type { Price } from '@codeforge/runtime';
import { calcPrice } from '@pydantic/genai-prices';
import type { TokenCount } from './model-api.ts';

/**
 * Codex's default model is newer than the catalog of @pydantic/genai-prices, which has the rest.
 * These are the standard rates on OpenAI's page for the model, as of December 2026.
 */
const NEWER_THAN_THE_CATALOG: Record<string, Price> = {
  'gpt-6.3-astra': { input: 8, cache_read: 0.4, cache_write: 10, output: 40 },
};

/** What tokens cost in US dollars, or `undefined` for a model that has no price. */
export type Pricing = (model: string, tokens: TokenCount) => number | undefined;

export function createPricing(configured: Record<string, Price>): Pricing {
  const overrides = new Map(Object.entries({ ...NEWER_THAN_THE_CATALOG, ...configured }));
  return (model, { input, cacheRead, cacheWrite, output }) => {
    const price = overrides.get(model);
    if (price) {
      const cached =
        cacheRead * (price.cache_read ?? price.input) +
        cacheWrite * (price.cache_write ?? price.input);
      return (input * price.input + cached + output * price.output) / 1e6;
    }
    const usage = {
      input_tokens: input + cacheRead + cacheWrite,
      cache_read_tokens: cacheRead,
      cache_write_tokens: cacheWrite,
      output_tokens: output,
    };
    const listed =
      calcPrice(usage, model, { providerId: 'anthropic' }) ??
      calcPrice(usage, model, { providerId: 'openai' });
    return listed?.total_price;
  };
}
