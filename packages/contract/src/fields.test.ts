import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { parseExplained } from './explain-issues.ts';
import { BranchName, MAX_PROMPT_BYTES, Prompt, Secret } from './fields.ts';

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
