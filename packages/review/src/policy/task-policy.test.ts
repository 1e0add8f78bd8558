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
  ['verify:\n  commands:\n    - ! grep -r TODO src', 'line 3: a value that begins with "!"'],
  ['verify:\n  commands: ! grep -r TODO src', 'needs quotes'],
  ['verify:\n  commands:\n    - make\n      - make test', 'line 4: this item would be joined'],
  ['verify:\n  commands:\n    make\n    make test', 'put "- " before each'],
  ['verify:\n  commands:\n    - # make', 'verify.commands[0]: must be a command'],
  ['verify:\n  commands: "# make"', 'is only a comment'],
  ['verify:\n  commands:\n    - [ -f a ]', 'verify.commands[0]: must be a command'],
  ['verify:\n  commands: |\n    ! grep -r TODO src\n    make', 'bash goes on'],
  ['verify:\n  commands: make\n  commands: "true"', 'line 3: this key is given twice'],
  ['verify:\n  commands: make\n  protect: *.lock', 'needs quotes'],
  ['verify:\n  commands: make\n  protect: "*.{a,b}"', 'braces are not expanded'],
  ['verify:\n  commands: make\n  protect:\n    test/**\n    package.json', 'put "- " before each'],
  ['verify:\n\u00A0 commands: make', 'no-break space'],
  ['Verify:\n  commands: make', 'line 1: Verify: unknown key'],
  ['verify\n  commands: make', 'line 1'],
  ['review:\n  verify:\n    commands: make', 'line 2: review.verify: is under "review:"'],
  ['review:\n  approve: no\n---\nverify:\n  commands: make', 'a second document'],
  ['- verify:\n    commands: make', 'must hold its settings'],
])('%j does not pass for no verification', (text, problem) => {
  expect(readTaskPolicy(Buffer.from(text))).toEqual({
    status: 'faulty',
    problems: expect.arrayContaining([expect.stringContaining(problem)]),
  });
});

test.each([
  'test/**, package.json',
  '"test/**,package.json,"',
  '[test/**, package.json]',
  '\n    - test/**, package.json',
  '|\n    test/**\n    package.json',
])('protect: %j is two globs', (globs) => {
  const { settings } = readTaskPolicy(
    Buffer.from(`verify:\n  commands: make\n  protect: ${globs}`),
  );
  expect(settings.verify.protect).toEqual(['test/**', 'package.json']);
});

test('a negated check in quotes keeps its "!", and a limit of 0 is unset', () => {
  const text = 'task:\n  max_turns: 0\nverify:\n  commands: "! grep -r TODO src"';
  expect(readTaskPolicy(Buffer.from(text)).settings).toEqual({
    verify: { commands: ['! grep -r TODO src'] },
  });
});

test('a file that cannot be read, but has only a review section, stops no task', () => {
  expect(readTaskPolicy(Buffer.from('review:\n  ignore:\n    - *.lock\n')).status).toBe('read');
});
