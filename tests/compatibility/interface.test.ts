import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cleanEnv, scratchDir } from '@codeforge/testkit';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { z } from 'zod';
import { findBreaks } from './interface/items.ts';
import { listZodSchema } from './interface/list-schema.ts';
import { listReleases, releasePath } from './releases.ts';

const toLines = (text) => text.trimEnd().split('\n');
const readReleased = (release) =>
  toLines(readFileSync(releasePath(release, 'interface.txt'), 'utf8'));

let current;
beforeAll(async () => {
  // In a process of its own, because it loads the command and the compiler outside Jest's modules.
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [join(import.meta.dirname, 'interface/print-interface.ts')],
    { env: cleanEnv({ TMPDIR: scratchDir('tmp') }), maxBuffer: 2 ** 26 },
  );
  current = toLines(stdout);
});

test.each(listReleases())('all of the interface of %s is still there', (release) => {
  expect(findBreaks(readReleased(release), current)).toEqual([]);
});

test.each([
  'POST /api/v1/tasks/{taskID}/cancel > operationId cancelTask',
  'POST /api/v1/tasks > body > config > cli = "codex"',
  'GET /api/v1/tasks/{taskID} > 200 > pr_url: string',
  'setting workers.concurrency > variable CODEFORGE_WORKERS__CONCURRENCY',
  'command codeforge review > --fail-on = "major"',
  'action.yml > output report',
  'MCP tool get_task > input > wait_seconds: integer',
  'metric codeforge_queue_depth: gauge',
  'task stream > event task_completed > data > result: string',
  'callback > task_id (always)',
  'workflow code-review > repo_url',
  '.codeforge.yml > verify > protect',
  'export codeforge/client > createClient: function',
  'export codeforge/review > ReviewOptions: type',
])('the comparison reports the loss of: %s', (line) => {
  const without = current.filter((other) => other !== line);
  expect(findBreaks(readReleased('format-1'), without)).toContain(`removed: ${line}`);
});

describe('a changed schema', () => {
  const base = z.object({ name: z.string(), size: z.enum(['s', 'm']).optional() });
  const compare = (direction, changed) =>
    findBreaks(listZodSchema('x', base, direction), listZodSchema('x', changed, direction));

  test.each([
    ['input', base.omit({ name: true }), 'removed: x > name: string'],
    ['input', base.extend({ name: z.int() }), 'removed: x > name: string'],
    ['input', base.extend({ name: z.enum(['a']) }), 'removed: x > name: string'],
    ['input', base.extend({ size: z.enum(['s']).optional() }), 'removed: x > size = "m"'],
    ['input', base.required(), 'newly required: x > size (required)'],
    ['input', base.extend({ team: z.string() }), 'newly required: x > team (required)'],
    ['output', base.partial(), 'removed: x > name (always)'],
  ])('is a break (%#)', (direction, changed, expected) => {
    expect(compare(direction, changed)).toEqual([expected]);
  });

  test.each([
    ['an optional field', 'input', base.extend({ team: z.string().optional() })],
    ['a field with a default', 'input', base.extend({ team: z.string().default('a') })],
    ['another value', 'input', base.extend({ size: z.enum(['s', 'm', 'l']).optional() })],
    ['any text in place of words', 'input', base.extend({ size: z.string().optional() })],
    ['a field that became optional', 'input', base.partial()],
    [
      'a required field in a new, optional object',
      'input',
      base.extend({ owner: z.object({ id: z.int() }).optional() }),
    ],
    ['a new field of a response', 'output', base.extend({ team: z.string() })],
  ])('passes with %s', (_, direction, changed) => {
    expect(compare(direction, changed)).toEqual([]);
  });
});
