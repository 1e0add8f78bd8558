import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { findMentions } from './find-mentions.ts';

test.each([
  ['@A, (@b.c) and @a again', ['a', 'b.c']],
  ['@app[bot]: go', ['app[bot]']],
  ['> quoted\n@a still quoted\n\n@b', ['b']],
  ['>>>\n@a\n>>>\n@b', ['b']],
  ['~~~\n```\n@a\n~~~\r\n@b', ['b']],
  ['``a ` @a`` and one ` @b', ['b']],
  ['- item\n\n    @a', ['a']],
  ['https://example.test/@a @acme-inc/team', []],
])('reads %j', (text, logins) => {
  expect(findMentions(text)).toEqual(logins);
});

test('finds nobody in a fence, whatever it holds', async () => {
  const code = fc.string({ unit: fc.constantFrom('@a', ' ', '\n', '```', '~~~', '>') });
  const property = fc.asyncProperty(code, async (text) => {
    const fence = '`'.repeat(text.length + 3);
    expect(findMentions(`${fence}\n${text}\n${fence}\n@b`)).toEqual(['b']);
  });
  await fc.assert(property, { seed: 1 });
});
