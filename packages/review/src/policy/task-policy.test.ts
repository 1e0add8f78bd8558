import { expect, test } from '@jest/globals';
import { readPolicy } from './review-policy.ts';
import { readTaskPolicy } from './task-policy.ts';

const FILE = `review:
  approve: false
task:
  model: 4.10
  reasoning_effort: High
  max_turns: 7
verify:
  setup: npm ci
  commands: [npm test, true]
  max_repairs: 0
  protect: ['test/**']
`;

test.each([
  ['UTF-8', Buffer.from(FILE)],
  ['UTF-16 with CRLF', Buffer.from(`\uFEFF${FILE.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('a file in %s serves tasks and reviews', (_, bytes) => {
  expect(readTaskPolicy(bytes).settings).toEqual({
    ai_model: '4.10',
    reasoning_effort: 'high',
    max_turns: 7,
    verify: {
      setup: ['npm ci'],
      commands: ['npm test', 'true'],
      max_repairs: 0,
      protect: ['test/**'],
    },
  });
  expect(readPolicy(bytes)).toMatchObject({ policy: { mayApprove: false }, problems: [] });
});

test.each([
  ['verfy:\n  commands: make', 'line 1: verfy: unknown key'],
  ['verify:\ncommands: make', 'line 2: commands: unknown key'],
  ['verify:\n  command: make', 'line 2: verify.command: unknown key'],
  ['verify:\n  commands:', 'verify.commands: needs a command'],
  ['verify: make', 'line 1: verify: must hold settings'],
  ['verify:\n  commands: make\n  max_repairs: 99', 'line 3: verify.max_repairs'],
  ['verify:\n  commands: [make', 'line 2'],
])('%j does not pass for no verification', (text, problem) => {
  expect(readTaskPolicy(Buffer.from(text))).toEqual({
    status: 'faulty',
    problems: expect.arrayContaining([expect.stringContaining(problem)]),
  });
});

test('a file that cannot be read, but has only a review section, stops no task', () => {
  expect(readTaskPolicy(Buffer.from('review:\n  ignore:\n    - *.lock\n')).status).toBe('read');
});
