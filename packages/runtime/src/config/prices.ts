import { z } from 'zod';
import { tryParseJson } from '../text.ts';
import { numberFrom } from './values.ts';

const Usd = numberFrom(z.number({ error: 'must be a number' }).min(0));

/** Prices are in US dollars per million tokens. */
const Price = z.strictObject({
  input: Usd,
  output: Usd,
  cache_read: Usd.optional(),
  cache_write: Usd.optional(),
});
export type Price = z.infer<typeof Price>;

/**
 * Model names contain dots and dashes, which variable names cannot, so one variable holds all
 * prices as JSON.
 */
export const Prices = z
  .preprocess(
    (value) => (typeof value === 'string' ? (tryParseJson(value) ?? value) : value),
    z.record(z.string(), Price),
  )
  .default({})
  .describe(
    'By model: `{input, output, cache_read?, cache_write?}` in US dollars for a million tokens. It adds to and overrides the [built-in prices](security.md#budgets). In a variable, JSON.',
  );
