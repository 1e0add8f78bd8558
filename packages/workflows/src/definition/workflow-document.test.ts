import { readFileSync, readdirSync } from 'node:fs';
import { toEditorSchema } from '@codeforge/runtime/basics';
import { expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { parse } from 'yaml';
import { renderStep } from '../steps/render-step.ts';
import { STEP_CONFIGS } from '../steps/step-configs.ts';
import { WorkflowDocument, readWorkflow, readWorkflowBounded } from './workflow-document.ts';

const BUILT_IN = new URL('../../built-in/', import.meta.url);
const accepts = new Ajv2020({ strict: false, validateFormats: false }).compile(
  toEditorSchema(WorkflowDocument, { title: '', takesTemplates: true }),
);

const sourceOf = (text) => ({ name: 'body', text, isYaml: true });
const fileOf = (type, config) =>
  `name: w\nparameters: {name: p}\nsteps:\n  - name: s\n    type: ${type}\n    config:\n      ${config.join('\n      ')}`;
const TASK = ['repo_url: u', 'prompt: p'];
const COMMAND = ['repo_url: u', 'run: make'];

test.each(readdirSync(BUILT_IN))('an editor and the reader take the built-in %s', (name) => {
  const text = readFileSync(new URL(name, BUILT_IN), 'utf8');
  expect(accepts(parse(text))).toBe(true);
  expect(`${readWorkflow(sourceOf(text)).full.name}.yml`).toBe(name);
});

test.each([
  ['task', [...TASK, 'source_branch: 1.10'], '', { source_branch: '1.10' }],
  ['task', [...TASK, 'source_branch: "{{.Params.p}}"'], '1.10', { source_branch: '1.10' }],
  [
    'task',
    [...TASK, 'max_turns: "{{.Params.p}}"', 'auto_create_pr: no'],
    '5',
    { max_turns: 5, auto_create_pr: false },
  ],
  [
    'task',
    [...TASK, 'verify: {commands: make, protect: "{{.Params.p}}"}'],
    'a/**, b',
    { verify: { commands: ['make'], protect: ['a/**', 'b'] } },
  ],
  [
    'command',
    [...COMMAND, 'env: {A: 1.10, B: 1234567890123456789, C: True, D: 1}'],
    '',
    { env: { A: '1.10', B: '1234567890123456789', C: 'True', D: '1' } },
  ],
  [
    'command',
    ['repo_url: "{{repoHost .Params.p}}/c/d"', 'run: true'],
    'https://git.example/a/b',
    { repo_url: 'https://git.example/c/d', run: 'true' },
  ],
  [
    'fetch',
    ['url: "{{repoHost .Params.p}}/api/v4"'],
    'https://git.example/a/b',
    { url: 'https://git.example/api/v4' },
  ],
  ['action', ['kind: label', 'repo_url: u', 'pr_number: 1', 'add: 1.10'], '', { add: ['1.10'] }],
])('a %s step with %j suits an editor, and runs as it was meant', (type, config, p, expected) => {
  const text = fileOf(type, config);
  const [step] = readWorkflow(sourceOf(text)).full.steps;
  const context = { scope: { Params: { p } }, params: { p } };
  expect(renderStep(STEP_CONFIGS[type], step, context)).toMatchObject(expected);
  expect(accepts(parse(text))).toBe(true);
});

test('a step inside a loop keeps its text too', () => {
  const inner = '{name: t, type: task, config: {repo_url: u, prompt: 1e3}}';
  const text = fileOf('for_each', ['items: [1.10, 2]', `steps: ${inner}`]);
  expect(readWorkflow(sourceOf(text)).full.steps[0].config).toMatchObject({
    items: ['1.10', 2],
    steps: [{ config: { prompt: '1e3' } }],
  });
});

test.each([
  ['task', [...TASK, 'max_turn: 1'], 'steps.0.config.max_turn: is not known (line 9)'],
  ['task', [...TASK, 'max_turns: many'], /^steps.0.config.max_turns: .*\(line 9\)$/],
  ['action', ['kind: lable'], /^steps.0.config.kind: must be one of .*\(line 7\)$/],
  ['tsak', TASK, /^steps.0.type: .*\(line 5\)$/],
  [
    'repeat',
    ['until: "true"', 'max_times: 1', 'steps:', '- {name: t, type: fetch, config: {ulr: u}}'],
    'steps.0.config.steps.0.config.ulr: is not known (line 10)',
  ],
])('an editor and the reader refuse a %s step with %j', async (type, config, problem) => {
  const text = fileOf(type, config);
  expect(accepts(parse(text))).toBe(false);
  await expect(readWorkflowBounded(sourceOf(text))).rejects.toThrow(problem);
});

test.each([
  ['! grep -r TODO src', 'needs quotes'],
  ['"! grep -r TODO src; make"', 'bash goes on'],
])("a step's check %s is refused when it is stored", (command, problem) => {
  const text = fileOf('task', [...TASK, 'verify:', '  commands:', `    - ${command}`]);
  expect(() => readWorkflow(sourceOf(text))).toThrow(problem);
});
