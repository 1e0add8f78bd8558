import { expect, test } from '@jest/globals';
import { checkTemplate, namesOf } from '../definition/check-template.ts';
import { inForm, inUrl } from './escapes.ts';
import { renderText } from './render.ts';

const scope = {
  Params: {
    n: '7',
    id: '1234567890123456789',
    text: 'a b&é',
    empty: '',
    repo: 'https://git.example:8443/a/b.git',
  },
  Steps: { 'a-b': { list: [{ x: 1 }, { x: 2 }], words: ['p', 'q', 'r'], map: { b: 2, a: 1 } } },
};
const KNOWN = new Map([
  ['Params', namesOf(Object.keys(scope.Params))],
  ['Steps', new Map([['a-b', namesOf(['list', 'words', 'map'])]])],
]);

test.each([
  ['{{printf "%s-%03d|%-3s|%5.2f%%" "a" .Params.n "b" 1.5}}', 'a-007|b  | 1.50%'],
  [
    '{{printf "%d %x %+d %q %v %t %.1e" .Params.id 255 1 "a" 2 true 1500}}',
    '1234567890123456789 ff +1 "a" 2 true 1.5e+03',
  ],
  ['{{.Params.n | printf "#%s\\n"}}', '#7\n'],
  ['{{print "a" 1 2 "b"}}{{println "c" 3}}', 'a1 2bc 3\n'],
  [
    '{{index .Steps "a-b" "words" 1}} {{(index .Steps.a-b.list 1).x}} {{index .Params "n"}}',
    'q 2 7',
  ],
  [
    '{{slice .Params.id 0 7}} {{slice .Params.text 4}} {{slice .Steps.a-b.words 1 2}}',
    '1234567 é ["q"]',
  ],
  [
    '{{urlquery .Params.text}} {{html "<a&>"}} {{js "it\'s <"}}',
    "a+b%26%C3%A9 &lt;a&amp;&gt; it\\'s \\u003C",
  ],
  ['{{with .Params.n}}{{.}}{{end}}{{with .Params.empty}}a{{else}}b{{end}}', '7b'],
  ['{{with .Params.empty}}a{{else with .Params.n}}{{.}}{{end}}', '7'],
  ['{{with $s := index .Steps "a-b"}}{{.map.a}}{{$s.map.b}}{{$.Params.n}}{{end}}', '127'],
  ['{{$x := .Params.n}}{{if true}}{{$x := 1}}{{$x}}{{end}}{{$x}}', '17'],
  ['{{$sum := 0}}{{range .Steps.a-b.list}}{{$sum = add $sum .x}}{{end}}{{$sum}}', '3'],
  ['{{range .Steps.a-b.words}}{{.}}{{$.Params.n}}{{.Params.n}} {{end}}', 'p77 q77 r77 '],
  ['{{range $i, $w := .Steps.a-b.words}}{{if $i}}, {{end}}{{$w}}{{end}}', 'p, q, r'],
  ['{{range $k, $v := .Steps.a-b.map}}{{$k}}={{$v}} {{end}}', 'a=1 b=2 '],
  ['{{range $row := .Steps.a-b.list}}{{range 2}}{{$row.x}}{{.}} {{end}}{{end}}', '10 11 20 21 '],
  ['{{range 9}}{{if eq . 1}}{{continue}}{{else if eq . 3}}{{break}}{{end}}{{.}}{{end}}', '02'],
  ['{{range .Params.empty}}a{{else}}none{{end}}', 'none'],
  ['{{if eq .Params.empty nil}}a{{end}}{{if lt "2026-01-01" "2026-02-01"}}b{{end}}', 'ab'],
])('%s passes the check, and gives %j', (template, text) => {
  checkTemplate('t', template, KNOWN);
  expect(renderText(template, scope)).toBe(text);
});

test.each([
  ['{{$.Params.nope}}', '.Params.nope is not known'],
  ['{{index .Params "nope"}}', '.Params.nope is not known'],
  ['{{with .Params}}{{.nope}}{{end}}', '.Params.nope is not known'],
  ['{{$p := .Params}}{{$p.nope}}', '.Params.nope is not known'],
  ['{{if true}}{{$x := 1}}{{end}}{{$x}}', '$x is not declared'],
  ['{{$x = 1}}', '$x is not declared'],
  ['{{break}}', 'outside a {{range}}'],
  ['{{template "a"}}', 'named templates are not supported'],
])('%s is refused before it runs', (template, problem) => {
  expect(() => checkTemplate('t', template, KNOWN)).toThrow(problem);
});

test.each([
  ['{{printf "%s %s" 1}}', 'a % too many'],
  ['{{printf "%s" 1 2}}', 'more values than'],
  ['{{printf "%d" 1.5}}', 'use %.0f'],
  ['{{printf "%d" "hi"}}', '"hi" is not a number'],
  ['{{printf "%z" 1}}', 'does not know %z'],
  ['{{range 1000}}{{range 1000}}{{end}}{{end}}', 'repeats too often'],
  ['{{$s := "a"}}{{range 40}}{{$s = print $s $s}}{{end}}', 'more than 1000000 characters'],
])('%s is refused with its cause', (template, problem) => {
  expect(() => renderText(template, scope)).toThrow(problem);
});

test.each([
  [
    '{{repoHost .Params.repo}}/api/v4/projects/{{repoPath .Params.repo | urlEncode}}',
    'https://git.example:8443/api/v4/projects/a%2Fb',
  ],
  ['{{.Params.repo | repoHost}}/api', 'https://git.example:8443/api'],
  ['{{$host := repoHost .Params.repo}}{{$host}}/api', 'https://git.example:8443/api'],
  ['{{repoHost "http://git.example/a/b"}}/api', 'http://git.example/api'],
  ['{{repoHost "git@git.example:a/b.git"}}/api', 'https://git.example/api'],
  ['{{repoHost "ssh://git@git.example:2222/a/b.git"}}/api', 'https://git.example/api'],
  ['https://{{repoHost .Params.repo}}/api', 'https://git.example:8443/api'],
  [
    'https://a.example/?host={{repoHost .Params.repo}}',
    'https://a.example/?host=git.example%3A8443',
  ],
  ['https://a.example/{{urlquery .Params.text}}', 'https://a.example/a%20b%26%C3%A9'],
  ['https://a.example/{{with .Params.text}}{{.}}{{end}}', 'https://a.example/a%20b%26%C3%A9'],
])('the URL %s is %s', (template, url) => expect(renderText(template, scope, inUrl)).toBe(url));

test('outside a URL repoHost has no scheme, and in a form urlquery is not encoded twice', () => {
  expect(renderText('{{repoHost .Params.repo}}', scope)).toBe('git.example:8443');
  expect(renderText('q={{urlquery "1+1 2"}}', scope, inForm)).toBe('q=1%2B1%202');
});
