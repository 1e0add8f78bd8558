import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { readFailure } from './model-failure.ts';

const tooLarge = (requested) => ({
  code: 'rate_limit_exceeded',
  message: `Request too large on tokens per min (TPM): Limit 30000, Requested ${requested}.`,
});

test.each([
  ['transient', 408, {}],
  ['transient', 429, tooLarge(546)],
  ['transient', 429, { type: 'rate_limit_error', code: 'slow_down' }],
  ['transient', 502, { message: 'the API key service is down' }],
  ['transient', undefined, { type: 'api_error' }],
  ['transient', undefined, { code: 503 }],
  ['transient', undefined, 'try later'],
  ['past_rate_limit', 429, tooLarge(37_313)],
  ['past_rate_limit', undefined, tooLarge(37_313)],
  ['past_rate_limit', 429, { message: 'Extra usage is required for long context requests.' }],
  ['refused', 403, { message: 'Country, region, or territory not supported' }],
  ['refused', 404, { type: 'not_found_error' }],
  ['refused', undefined, { code: 'invalid_prompt' }],
  ['out_of_credit', 402, {}],
  ['out_of_credit', 400, { message: 'You have reached your specified API usage limits.' }],
  ['out_of_credit', 429, { details: { error_code: 'enforced_spend_limit_reached' } }],
  ['out_of_credit', 429, { code: 'project_spend_limit_exceeded' }],
  ['out_of_credit', 429, { code: 'credit_balance_exhausted' }],
  ['out_of_credit', undefined, { code: 'insufficient_quota' }],
  ['key_refused', 401, {}],
  ['key_refused', 403, { message: 'Your API key does not have permission to use the resource.' }],
  ['context_full', 400, { code: 'context_length_exceeded' }],
  ['context_full', 413, { type: 'request_too_large' }],
])('%s: %s %j', (kind, status, error) => {
  expect(readFailure(JSON.stringify({ error }), status).kind).toBe(kind);
});

test('whatever the body, a 5xx is transient and its detail is one line', async () => {
  const body = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.json(),
    fc.json().map((json) => `{"error":${json}}`),
  );
  await fc.assert(
    fc.asyncProperty(body, fc.integer({ min: 500, max: 599 }), async (text, status) => {
      expect(readFailure(text, status)).toEqual({
        kind: 'transient',
        detail: expect.stringMatching(/^5\d\d[^\n]*$/),
      });
    }),
  );
});
