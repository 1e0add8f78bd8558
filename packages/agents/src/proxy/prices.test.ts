import { expect, test } from '@jest/globals';
import { createPricing } from './prices.ts';

const tokens = { input: 1000, cacheRead: 10_000, cacheWrite: 2000, output: 100 };

test("each kind of token has its rate, from the catalog or from the operator's own prices", () => {
  const model = 'claude-sonnet-4-20250514';
  expect(createPricing({})(model, tokens)).toBeCloseTo(0.003 + 0.003 + 0.0075 + 0.0015, 9);
  expect(createPricing({ [model]: { input: 1, output: 10 } })(model, tokens)).toBeCloseTo(0.014, 9);
  expect(createPricing({})('constructor', tokens)).toBeUndefined();
});
