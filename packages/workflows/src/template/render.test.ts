import { CodeForgeError } from '@codeforge/runtime/basics';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { inForm, inHeader, inJson, inUrl } from './escapes.ts';
import { holds, renderText, renderValue } from './render.ts';

const scope = {
  Params: { n: '10', no: 'false', repo: 'git@git.example:a/b/c.git', braces: '{{.Params.n}}' },
  Steps: { 'a-b': { list: [{ x: 1 }, { x: 2 }] } },
};

test.each([
  ['{{ .Params.n }}/{{.Params.missing}}/{{.Params.braces}}', '10//{{.Params.n}}'],
  ['{{if .Params.no}}a{{else if gt .Params.n 9}}b{{else}}c{{end}}', 'b'],
  ['{{repoHost .Params.repo}} {{.Params.repo | repoPath | urlEncode}}', 'git.example a%2Fb%2Fc'],
  ['{{range .Steps.a-b.list}}{{.Index}}={{.Item.x}} {{end}}', '0=1 1=2 '],
  ['{{join "+" .Steps.a-b.list.x}} {{.Steps.a-b.list.1.x}}', '1+2 2'],
  ['a \n{{- "}}" -}}\n b{{/* it\'s "left out */}}', 'a}}b'],
  ['{{or .Params.missing `x`}} {{.Params.constructor}}{{.Params.n.length}}', 'x '],
])('%j gives %j', (template, text) => expect(renderText(template, scope)).toBe(text));

test.each([
  ['lt .Params.n 9', false],
  ['{{and (eq .Params.n 10) (not .Params.no)}}', true],
  ['and .Params.missing (lt .Params.missing 1)', false],
  ['eq "1e3" "1000"', false],
  ['contains 2 .Steps.a-b.list.x', true],
])('the condition %j is %s', (condition, result) => expect(holds(condition, scope)).toBe(result));

test('outside quotes, a value is one JSON value', () => {
  expect(renderText('[{{.a}}, {{.b}}]', { a: '1,2', b: '3' }, inJson)).toBe('["1,2", 3]');
});

test('a lone value keeps its type', () => {
  expect(renderValue('{{.Steps.a-b.list.x}}', scope)).toEqual([1, 2]);
});

test.each([
  ['{{.a', 'not closed'],
  ['{{if .a}}', 'no {{end}}'],
  ['{{end}}', 'too many'],
  ['{{nope .a}}', 'nope is no function'],
  ['{{not}}', 'not takes 1'],
  ['{{lt "x" 1}}', 'not a number'],
])('%j is refused', (template, problem) => expect(() => renderText(template, {})).toThrow(problem));

test('any template renders or is refused with a reason', async () => {
  const words = '{{ }} if else end range ( ) | " ` - .Params.n eq len 1 /* */ \\'.split(' ');
  const source = fc.array(fc.constantFrom(...words, ' '), { maxLength: 30, size: 'max' });
  const outcome = (parts) => {
    try {
      return typeof renderText(parts.join(''), scope);
    } catch (error) {
      return error instanceof CodeForgeError ? 'string' : error;
    }
  };
  await fc.assert(
    fc.property(source, (parts) => expect(outcome(parts)).toBe('string')),
    { numRuns: 2000 },
  );
});

test('no value leaves its place in a URL, in JSON or in a form', async () => {
  const value = fc
    .string({ unit: 'grapheme', minLength: 1 })
    .filter((text) => !/^\.\.?$/.test(text));
  await fc.assert(
    fc.property(value, (v) => {
      const url = new URL(
        renderText('https://a.example/{{.v}}/x?q={{urlEncode .v}}', { v }, inUrl),
      );
      expect([url.pathname.split('/').map(decodeURIComponent), [...url.searchParams]]).toEqual([
        ['', v, 'x'],
        [['q', v]],
      ]);
      expect(JSON.parse(renderText('["{{.v}}", {{json .v}}]', { v }, inJson))).toEqual([v, v]);
      expect([...new URLSearchParams(renderText('a={{.v}}', { v }, inForm))]).toEqual([['a', v]]);
    }),
  );
});

test.each([
  ['https://a.example/x/{{.v}}', '..', inUrl],
  ['https://a.example{{.v}}', '.other.example', inUrl],
  ['https://{{.v}}/x', 'other.example/#', inUrl],
  ['Bearer {{.v}}', 'a\r\nx-other: b', inHeader],
])('%j does not take %j', (template, v, escape) => {
  expect(() => renderText(template, { v }, escape)).toThrow(CodeForgeError);
});
