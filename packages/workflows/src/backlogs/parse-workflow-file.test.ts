import { readFileSync } from 'node:fs';
import { CodeForgeError } from '@codeforge/runtime/basics';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { stringify } from 'yaml';
import { SECTIONS } from './backlog-settings.ts';
import { IGNORED_KEYS } from './list-warnings.ts';
import { decodeWorkflowFile, parseWorkflowFile } from './parse-workflow-file.ts';

const MANUAL = readFileSync(new URL('../../../../docs/backlog.md', import.meta.url), 'utf8');
const EXAMPLE = /```markdown\n([^]*?)```/.exec(MANUAL)[1];
const tracker = { kind: 'github' };
const fileOf = (frontMatter, body = 'Go') => `---\n${stringify(frontMatter)}---\n${body}`;
const parse = (frontMatter) => parseWorkflowFile(fileOf(frontMatter));

test("the manual's example is read, with the defaults and no warning", () => {
  expect(parseWorkflowFile(EXAMPLE)).toMatchObject({
    warnings: [],
    template: expect.stringMatching(/^\{\{ issue[^]*endif %\}$/),
    settings: {
      tracker: { api_key: 'LINEAR_API_KEY', active_states: ['Todo', 'In Progress'] },
      polling: { interval_ms: 30_000 },
      hooks: { after_create: 'npm ci', timeout_ms: 60_000 },
      agent: { cli: 'codex', max_concurrent_agents: 4, max_retry_backoff_ms: 300_000 },
    },
  });
});

test('the manual has every key', () => {
  const honoured = Object.entries(SECTIONS).flatMap(([name, { shape }]) =>
    Object.keys(shape).map((key) => `${name}.${key}`),
  );
  expect(
    [...honoured, ...IGNORED_KEYS.keys()].filter((key) => !MANUAL.includes(`\`${key}\``)),
  ).toEqual([]);
});

test.each([
  ['a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  [
    'a blank first line, and spaces after the fences',
    (text) => Buffer.from(`\n${text.replaceAll('---', '---  ')}`),
  ],
])('a file with %s reads the same', (_, save) => {
  const text = fileOf({ tracker, hooks: { before_run: 'echo é\necho b\n' } }, 'Žluť\n\nGo');
  expect(parseWorkflowFile(decodeWorkflowFile(save(text)))).toEqual(parseWorkflowFile(text));
});

test('other spellings of a value are understood', () => {
  const { settings, warnings } = parse({
    tracker: {
      kind: 'Linear',
      provider: { project_slug: 123, api_key: '${mine}' },
      active_states: 'Todo, Rework',
    },
    polling: { interval_ms: '5000' },
    hooks: null,
  });
  expect(warnings).toEqual([]);
  expect(settings).toMatchObject({
    tracker: {
      kind: 'linear',
      project_slug: '123',
      api_key: 'mine',
      active_states: ['Todo', 'Rework'],
    },
    polling: { interval_ms: 5000 },
  });
});

test.each([
  ['project_slug: 1.10', { project_slug: '1.10' }],
  ['project_slug: 1234567890123456789', { project_slug: '1234567890123456789' }],
  ['provider: {project_slug: 1e3}', { project_slug: '1e3' }],
  ['required_labels: bug', { required_labels: ['bug'] }],
  ['required_labels: 1.10', { required_labels: ['1.10'] }],
  ['active_states: [opened, 1.10, no]', { active_states: ['opened', '1.10', 'no'] }],
])('%s is read as it was typed', (line, expected) => {
  const { settings } = parseWorkflowFile(`---\ntracker:\n  kind: gitlab\n  ${line}\n---\n`);
  expect(settings.tracker).toMatchObject(expected);
});

test.each([...IGNORED_KEYS])('%s gets a warning', (key, reason) => {
  const [section, name] = key.split('.');
  const { warnings } = parse({
    tracker,
    [section]: { ...(section === 'tracker' && tracker), [name]: 'x' },
  });
  expect(warnings).toEqual([`${key} is ignored: ${reason}`]);
});

test('so do an unknown key, a clone and a bad limit, which is left out', () => {
  const { warnings, settings } = parse({
    tracker,
    pollign: { interval_ms: 1 },
    hooks: { after_create: 'git clone x .' },
    agent: { max_concurrent_agents_by_state: { Todo: 2, Rework: 0 } },
  });
  expect(warnings.join('\n')).toMatch(
    /^pollign.interval_ms .*\n.*git clone.*\n.*by_state.Rework .*$/,
  );
  expect([...settings.agent.max_concurrent_agents_by_state]).toEqual([['todo', 2]]);
});

test.each([
  ['must begin with front matter', 'Go'],
  ['no closing line', '---\ntracker: {}\n'],
  ['must be a map', '---\n- a\n---\n'],
  ['line 3', '---\ntracker: {}\ntracker: {}\n---\n'],
  ['line 3: a value that begins with "!"', '---\nhooks:\n  before_run: ! grep -r TODO .\n---\n'],
  ['line 3: holds a no-break space', '---\ntracker:\n\u00A0 kind: github\n---\n'],
  ['(line 4)', '\n---\ntracker:\n  kind: svn\n---\n'],
  ['tracker.kind', fileOf({})],
  ['tracker.project_slug', fileOf({ tracker: { kind: 'linear' } })],
  ['tracker.handoff_state', fileOf({ tracker: { ...tracker, handoff_state: 'TODO' } })],
  ['polling.interval_ms', fileOf({ tracker, polling: { interval_ms: 5 } })],
  ['limit of 128 KB', fileOf({ tracker }, 'x'.repeat(140_000))],
])('a broken file is told by its cause: %s', (cause, text) => {
  expect(() => parseWorkflowFile(decodeWorkflowFile(Buffer.from(text)))).toThrow(cause);
});

test('a token in the file is refused, and not repeated', () => {
  expect(() => parse({ tracker: { ...tracker, api_key: 'lin_api_secret' } })).toThrow(
    /^(?!.*lin_api_secret).*tracker.api_key: must be \$NAME/,
  );
});

test('any body comes through whole', async () => {
  const body = fc.array(fc.oneof(fc.string(), fc.constant('---'))).map((lines) => lines.join('\n'));
  await fc.assert(
    fc.property(body, (text) => {
      expect(parseWorkflowFile(fileOf({ tracker }, text)).template).toBe(text.trim());
    }),
  );
});

test('any damage gives a file or an error of ours', async () => {
  await fc.assert(
    fc.property(fc.nat(200), fc.nat(20), fc.string(), (at, length, text) => {
      let outcome;
      try {
        outcome = parseWorkflowFile(EXAMPLE.slice(0, at) + text + EXAMPLE.slice(at + length));
      } catch (error) {
        outcome = error;
      }
      expect(outcome instanceof CodeForgeError || 'settings' in outcome).toBe(true);
    }),
  );
});
