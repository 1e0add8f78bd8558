import { findQuickActions } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { codeBlock, inertMarkdown } from './inert-markdown.ts';

const toHtml = (markdown) =>
  micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });

test('ordinary prose and code arrive as they were written', () => {
  const text = 'Use `a?.[0] <T> @x` when **a < b** & "c", or mail dev@example.com.\n\n- one\n- two';
  expect(inertMarkdown(text, 1000)).toBe(text);
  expect(inertMarkdown('````js\n@name "q" ```\n````', 1000)).toBe(
    '\n````js\n@name "q" ```\n````\n',
  );
});

test.each([
  'h\n:-:\n`@all ![](http://a.b/) |`',
  'h\n-:\n`![](http://a.b/) |`',
  '````\n``\r`\n![](http://a.b/)',
])('%j loads no image', (text) => expect(toHtml(inertMarkdown(text, 1000))).not.toContain('<img'));

test('a carriage return among backticks does not close their block', () => {
  expect(toHtml(codeBlock('x\n``\r`\n![](http://a.b/)'))).not.toContain('<img');
});

test('indented code and spans of two backticks show no escapes', () => {
  const html = toHtml(inertMarkdown('See ``a`|$b``:\n\n    if (a || b) $y[0]["k"]', 1000));
  expect(html).toContain('<code>a`|$b</code>');
  expect(html).toContain('<code>if (a || b) $y[0][&quot;k&quot;]');
});

test('no text runs a quick action, mentions, loads an image, holds HTML or leaves a fence open', async () => {
  const pieces = [
    '\n',
    '\r',
    ' ',
    '    ',
    '`',
    '``',
    '```',
    '~~~',
    '\\',
    '/approve',
    '@all',
    '&#64;all',
    '![',
    '[',
    '](',
    ']:',
    ')',
    '|',
    '\n:-:\n',
    '- ',
    '> ',
    '<img src=x>',
    '<!-- m -->',
    'http://a.b/',
    'x',
    'suggestion',
  ];
  const text = fc
    .array(fc.constantFrom(...pieces), { maxLength: 24, size: 'max' })
    .map((parts) => parts.join(''));
  await fc.assert(
    fc.property(text, fc.integer({ min: 20, max: 300 }), (input, limit) => {
      const markdown = `Lead ${inertMarkdown(input, limit)}\n\n# End`;
      const html = toHtml(markdown);
      expect(findQuickActions(markdown)).toEqual([]);
      expect(html).not.toMatch(/<img|<!--|language-suggestion/);
      expect(html.replaceAll(/<code[^]*?<\/code>|<a [^>]*>/g, ' ')).not.toMatch(/(?<![a-z\d])@all/);
      expect(html).toMatch(/<h1>End<\/h1>$/);
    }),
    { numRuns: 1500 },
  );
});
