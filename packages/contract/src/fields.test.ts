import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { z } from 'zod';
import { parseExplained } from './explain-issues.ts';
import { BranchName, MAX_PROMPT_BYTES, Prompt, Secret, commaList } from './fields.ts';
import { TaskRequest } from './task-request.ts';
import { VerifyRequest, globList } from './verification.ts';

test('a branch name is taken exactly when git takes it', async () => {
  const pieces = [
    'a',
    '메모',
    '/',
    '.',
    '-',
    '@',
    '{',
    '.lock',
    'HEAD',
    ' ',
    '~',
    '#',
    '$',
    '*',
    '\\',
    '+',
  ];
  const names = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.property(names, (parts) => {
      const name = parts.join('').trim();
      const git = spawnSync('git', ['check-ref-format', '--branch', name], { cwd: '/' });
      expect(BranchName.safeParse(name).success).toBe(git.status === 0);
    }),
  );
});

test('the limit on a prompt counts bytes', () => {
  expect(Prompt.safeParse('é'.repeat(MAX_PROMPT_BYTES / 2)).success).toBe(true);
  expect(Prompt.safeParse(`${'é'.repeat(MAX_PROMPT_BYTES / 2)}x`).success).toBe(false);
});

test('space round a secret is trimmed, and a break inside one is refused without an echo', () => {
  expect(Secret.parse('  ghp_abc\r\n')).toBe('ghp_abc');
  const { message } = parseExplained(Secret, 'ghp_abc\ndef', 'token');
  expect(message).toMatch(/^token: holds a line break/);
  expect(message).not.toContain('ghp_abc');
});

const parseConfig = (config) =>
  parseExplained(TaskRequest, { repo_url: 'u', prompt: 'p', config }, 'body');

test.each(['timeout_seconds', 'max_turns', 'max_tokens', 'max_budget_usd', 'pr_number'])(
  'a %s of 0 is unset, and one below that is refused',
  (key) => {
    expect(parseConfig({ [key]: 0 }).value.config).toEqual({});
    expect(Object.keys(parseConfig({ [key]: -1 }).fields)).toEqual([`config.${key}`]);
  },
);

test('a 0 that has a meaning is kept, and a misspelt key is refused even with a 0', () => {
  const verify = { commands: ['make'], max_repairs: 0 };
  expect(parseConfig({ verify }).value.config).toEqual({ verify });
  expect(parseConfig({ max_turn: 0 }).message).toBe('config.max_turn: is not known');
});

test.each([
  ['a', ['a']],
  [' a b , c,,', ['a b', 'c']],
  ['', []],
  [['a,b'], ['a,b']],
])('the list %j has the items %j', (given, items) => {
  expect(commaList(z.array(z.string())).parse(given)).toEqual(items);
});

test.each([
  ['a/**, b', ['a/**', 'b']],
  [
    ['a\r\nb', 'c'],
    ['a', 'b', 'c'],
  ],
  [String.raw`a\,b, [,;]c`, [String.raw`a\,b`, '[,;]c']],
])('the globs %j are %j', (protect, globs) => {
  expect(VerifyRequest.parse({ commands: ['make'], protect }).protect).toEqual(globs);
});

test('a command that is too long is refused for its length', () => {
  const { message } = parseConfig({ verify: { commands: ['x'.repeat(16_385)] } });
  expect(message).toContain('config.verify.commands.0: is longer than');
});

test.each([
  ['commaList', commaList],
  ['globList', globList],
])('%s refuses a list past its limit without judging every item', (_, listOf) => {
  let judged = 0;
  const schema = listOf(z.array(z.string().refine(() => ++judged > 0)).max(3, 'is too long'));
  for (const given of ['a,'.repeat(10_000), Array(10_000).fill('a')])
    expect(parseExplained(schema, given, 'list').message).toBe('list: is too long');
  expect(judged).toBeLessThanOrEqual(8);
});
