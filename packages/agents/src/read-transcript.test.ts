import { Readable } from 'node:stream';
import { createMask } from '@codeforge/runtime';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { claudeCode } from './claude-code/claude-code.ts';
import { codex } from './codex/codex.ts';
import { readTranscript } from './read-transcript.ts';

const ENDINGS = {
  'claude-code': [{ type: 'result', subtype: 'success', is_error: false, result: 'done' }],
  codex: [
    { type: 'item.completed', item: { type: 'agent_message', text: 'done' } },
    { type: 'turn.completed' },
  ],
};

async function read(adapter, chunks) {
  const outputs = [];
  const sink = {
    mask: createMask(['a-known-secret']),
    onOutput: async (output) => void outputs.push(output),
  };
  const ending = await readTranscript(
    Readable.from(chunks.map((chunk) => Buffer.from(chunk))),
    adapter,
    sink,
  );
  return { outputs, ending };
}

test.each([claudeCode, codex])(
  '$name: no noise before the answer costs the answer',
  async (adapter) => {
    const type = fc.constantFrom(
      'assistant',
      'user',
      'system',
      'item.started',
      'item.completed',
      'error',
    );
    const misshapen = fc
      .record({ type, message: fc.jsonValue(), item: fc.jsonValue() })
      .map((value) => JSON.stringify(value));
    await fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(fc.uint8Array(), fc.json(), misshapen)), async (noise) => {
        const lines = [...noise, ...ENDINGS[adapter.name].map((event) => JSON.stringify(event))];
        const { ending } = await read(
          adapter,
          lines.flatMap((line) => [line, '\n']),
        );
        expect(ending).toEqual({ status: 'answered', answer: 'done' });
      }),
    );
  },
);

test('an API failure that Claude Code labels a success is a failure', async () => {
  const event = { type: 'result', subtype: 'success', is_error: true, result: 'API Error: 500' };
  expect((await read(claudeCode, [JSON.stringify(event)])).ending).toEqual({
    status: 'failed',
    error: 'API Error: 500',
  });
});

test('a large event is masked and cut, and travels without its raw form', async () => {
  const item = { type: 'agent_message', text: `a-known-secret ${'x'.repeat(100_000)}` };
  const { outputs } = await read(codex, [JSON.stringify({ type: 'item.completed', item })]);
  expect(outputs).toEqual([
    {
      type: 'text',
      cli: 'codex',
      content: expect.stringMatching(/^\*\*\* x{60000,66000}… \[cut\]$/),
    },
  ]);
});
