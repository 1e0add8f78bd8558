import { TaskRequest, WorkflowRequest } from '@codeforge/contract';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { CodeForgeError, invalidField } from '../errors.ts';
import { looksLikeYaml, parseDocument } from './parse-document.ts';
import { tryParseJsonWithIds } from './read-json.ts';

const parse = (text, schema = TaskRequest, options = {}) =>
  parseDocument({ name: 'body', text, isYaml: looksLikeYaml(text) }, schema, options);

test.each([
  'repo_url: u\nprompt: 1234567890123456789\nconfig: {source_branch: 1.10, max_budget_usd: 1.50, max_turns: 0}',
  '{"repo_url": "u", "prompt": 1234567890123456789, "config": {"source_branch": 1.10, "max_budget_usd": 1.50, "max_turns": 0}}',
])('a number where text belongs is kept as typed in %j', (text) => {
  const { prompt, config } = parse(text);
  expect([prompt, config]).toEqual([
    '1234567890123456789',
    { source_branch: '1.10', max_budget_usd: 1.5 },
  ]);
});

test('in a JSON Schema, 1.0 is a number', () => {
  const { config } = parse('repo_url: u\nprompt: p\nconfig:\n  output_schema: {maximum: 1.0}');
  expect(config.output_schema).toEqual({ maximum: 1 });
});

test.each([
  ['an empty body', '', 'repo_url: field is required'],
  [
    'a misspelt key',
    'repo_url: u\nprompt: p\nconfig:\n  max_turn: 1',
    'config.max_turn: is not known (line 4)',
  ],
  ['bad YAML', 'repo_url: u\nprompt: ! p', 'body: is not valid YAML (line 2): a value that begins'],
  ['bad JSON', '{"access_token": "secret"\n "a"}', /^body: is not valid JSON \(line 2 column 2\)$/],
  ['text for a number in JSON', '{"config": {"max_turns": "1"}}', 'config.max_turns: '],
  ['deep JSON', '['.repeat(33), 'body: is nested deeper than the limit of 32'],
  ['340,000 objects', `{"steps":[${'{},'.repeat(340_000)}{}]}`, 'limit of 20,000 values'],
  ['long YAML', `prompt: ${'x'.repeat(128 * 1024)}`, 'send a larger one as JSON'],
])('%s is refused with its cause', (_, text, problem) => {
  expect(() => parse(text)).toThrow(problem);
});

test('brackets and commas inside a string count against no limit', () => {
  const prompt = '\\"[{,'.repeat(15_000);
  expect(parse(JSON.stringify({ repo_url: 'u', prompt })).prompt).toBe(prompt);
});

test('a list that is too long is refused for that, and not for its items', () => {
  expect(() => parse(`{"name": "w", "steps":[${'{},'.repeat(5000)}{}]}`, WorkflowRequest)).toThrow(
    /^steps: are more than the limit of 100$/,
  );
});

test("a later check's error gets the line of its field", () => {
  const check = () => {
    throw invalidField('config.cli', 'is not installed');
  };
  expect(() =>
    parse('repo_url: u\nprompt: p\nconfig:\n  cli: codex', TaskRequest, { check }),
  ).toThrow('config.cli: is not installed (line 4)');
});

test("another service's id keeps its digits, and its other numbers stay numbers", () => {
  expect(tryParseJsonWithIds('[1234567890123456789, 1234567890123456, 1.10, 1e3]')).toEqual([
    '1234567890123456789',
    1234567890123456,
    1.1,
    1000,
  ]);
});

test('any value in any field of a request is taken, or is refused as bad input', async () => {
  const keysOf = (schema) => fc.constantFrom(...Object.keys(schema.out.shape), '__proto__');
  const value = fc.jsonValue({ maxDepth: 2 });
  const fields = (schema) => fc.dictionary(keysOf(schema), value, { maxKeys: 3 });
  const config = fields(TaskRequest.out.shape.config.unwrap());
  await fc.assert(
    fc.property(fields(TaskRequest), config, fc.boolean(), (top, inner, isYaml) => {
      const text = JSON.stringify({ repo_url: 'u', prompt: 'p', config: inner, ...top });
      let outcome;
      try {
        outcome = typeof parseDocument({ name: 'body', text, isYaml }, TaskRequest).prompt;
      } catch (error) {
        outcome = error instanceof CodeForgeError ? error.code : error;
      }
      expect(['string', 'invalid_input']).toContain(outcome);
    }),
    { numRuns: 500 },
  );
});
