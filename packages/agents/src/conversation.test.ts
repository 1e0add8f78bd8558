import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { claudeCode } from './claude-code/claude-code.ts';
import { packConversation, unpackConversation } from './conversation.ts';

const ID = '11111111-2222-3333-4444-555555555555';
const PATH = `.claude/projects/-workspace/${ID}.jsonl`;

test('a conversation that is still being written is packed up to its last whole line', async () => {
  const [home, other] = [scratchDir('home'), scratchDir('home')];
  mkdirSync(dirname(join(home, PATH)), { recursive: true });
  writeFileSync(join(home, PATH), '{"turn":"é"}\n{"tu');
  const packed = await packConversation(claudeCode, home);
  expect(await unpackConversation(claudeCode, other, packed)).toBe(ID);
  expect(readFileSync(join(other, PATH), 'utf8')).toBe('{"turn":"é"}\n');
});
