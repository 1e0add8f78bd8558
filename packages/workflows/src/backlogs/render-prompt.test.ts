import { expect, test } from '@jest/globals';
import { SAMPLE_ISSUE, checkPromptTemplate, readsComments, renderPrompt } from './render-prompt.ts';

test("an issue's text stays text, and what it lacks is empty", async () => {
  const issue = { ...SAMPLE_ISSUE, title: '{{ attempt }} <é>', description: null };
  const template =
    '{% capture title %}{{ issue.title }}{% endcapture %}{{ title }}|{{ issue.description }}|{{ issue.blocked_by[0].state | upcase }}{% if attempt %}!{% endif %}';
  expect(await renderPrompt(template, { issue, attempt: null })).toBe('{{ attempt }} <é>||DONE');
});

test.each([
  ['{{ issue.creator }} {{ issue.due_date }}', 'author 2026-02-01', false],
  ['{{ issue.due_date | date: "%d.%m.%Y" }}', '01.02.2026', false],
  ['{{ issue.comments }}', 'author: A comment', true],
  ['{{ issue["comments"].size }}', '1', true],
  [
    '{% for c in issue.comments %}{{ c.author }}/{{ c.body }}{% endfor %}',
    'author/A comment',
    true,
  ],
  ['{% assign i = issue %}{{ i.comments | map: "body" | join }}', 'A comment', true],
  ['{{ issue[ "comments" ].size }}', '1', true],
  ['Answer the comments on {{ issue.identifier }}', 'Answer the comments on APP-2', false],
])('%s gives %j, and comments are fetched only if it reads them', async (template, text, reads) => {
  expect(await renderPrompt(template, { issue: SAMPLE_ISSUE, attempt: null })).toBe(text);
  expect(readsComments(template)).toBe(reads);
});

test('an empty body asks for what the issue describes', async () => {
  expect(await renderPrompt('', { issue: SAMPLE_ISSUE, attempt: null })).toContain('A description');
});

test.each([
  ['{% if attempt %}{{ issue.titel }}{% endif %}', /undefined variable: issue.titel/],
  ['{{ issue.title | shout }}', /undefined filter: shout/],
  ['{{ issue.constructor }}', /undefined variable/],
  ['{% include "package.json" %}', /tag "include" not found/],
  ['{% render "package.json" %}', /tag "render" not found/],
  ['{% layout "package.json" %}', /tag "layout" not found/],
  ['{% for i in (1..999999999) %}{% endfor %}', /memory/],
  ['{% for i in (1..20000) %}0123456789{% endfor %}', /limit of 100 KB/],
  [
    '{% assign a = "ab" %}{% for i in (1..27) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}{% if a contains "c" %}{% endif %}',
    /memory/,
  ],
])('%s is refused', async (template, cause) => {
  await expect(checkPromptTemplate(template)).rejects.toThrow(cause);
});
