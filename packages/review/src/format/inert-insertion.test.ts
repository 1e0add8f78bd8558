import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { inertInsertion } from './inert-insertion.ts';

test('a log in a block of code arrives as it is', () => {
  expect(inertInsertion('Log:\n```\n', 'a | b <T> $x @y\n', 100)).toBe('a | b <T> $x @y\n');
});

test('no value gets out of the code that it was put in, to mention or to load an image', async () => {
  const place = fc.constantFrom(
    ['', ''],
    ['Of `', '`'],
    ['```\n', '\n```'],
    ['~~~sh\n', '\n~~~'],
    ['- a\n  ```\n  ', '\n  ```'],
  );
  const pieces = fc.constantFrom(
    '`',
    '```',
    '~~~',
    '\n',
    '\r',
    ' ',
    ' @all',
    '![](http://a.b/)',
    '<img src=x>',
  );
  await fc.assert(
    fc.property(place, fc.array(pieces, { maxLength: 12 }), ([before, after], parts) => {
      const markdown = before + inertInsertion(before, parts.join(''), 1000) + after;
      const html = micromark(markdown, {
        allowDangerousHtml: true,
        extensions: [gfm()],
        htmlExtensions: [gfmHtml()],
      });
      expect(html.replaceAll(/<code[^]*?<\/code>/g, ' ')).not.toMatch(/<img|@all/);
    }),
    { numRuns: 1000 },
  );
});
