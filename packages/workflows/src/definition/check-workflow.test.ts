import { WorkflowRequest } from '@codeforge/contract';
import { expect, test } from '@jest/globals';
import { BUILT_IN_WORKFLOWS } from './built-in-workflows.ts';
import { checkWorkflow } from './check-workflow.ts';

const task = (config, more) => ({
  name: 't',
  type: 'task',
  config: { repo_url: 'u', prompt: 'Go', ...config },
  ...more,
});
const fetch = (config) => ({
  name: 'f',
  type: 'fetch',
  config: { url: 'https://a.example', ...config },
});
const action = (config) => ({ name: 'a', type: 'action', config });
const each = (...steps) => ({ name: 'e', type: 'for_each', config: { items: ['x'], steps } });
const check = (steps) =>
  checkWorkflow(WorkflowRequest.parse({ name: 'w', steps, parameters: [{ name: 'p' }] }));

test.each(BUILT_IN_WORKFLOWS)('$name passes its own checks', (workflow) => {
  expect(() => checkWorkflow(workflow)).not.toThrow();
});

test('a number may be a template, and a loop sees what came before it', () => {
  const inner = task({
    pr_number: '{{.Params.p}}',
    max_turns: '3',
    prompt: '{{.Item}} {{.Steps.f.body}}',
  });
  const command = {
    name: 'c',
    type: 'command',
    config: { repo_url: 'u', run: "docker ps --format '{{.ID}}'" },
  };
  expect(() =>
    check([
      fetch(),
      each(inner),
      command,
      action({ kind: 'merge_workspaces', from: ['e.items.t'] }),
    ]),
  ).not.toThrow();
});

test.each([
  ['steps.0.config.prompt: .Params.q is not known', [task({ prompt: '{{.Params.q}}' })]],
  ['.Steps.f is not known', [task({ prompt: '{{.Steps.f.body}}' }), fetch()]],
  [
    '.Steps.f.titel is not known',
    [fetch({ outputs: { title: '$.title' } }), task({ prompt: '{{.Steps.f.titel}}' })],
  ],
  ['.Item is not known', [task({ prompt: '{{.Item}}' })]],
  [
    'steps.1.config.task_step_ref: .Steps.t is not known',
    [each(task()), action({ kind: 'create_pr', task_step_ref: 't' })],
  ],
  ['.Steps.f.task_id is not known', [fetch(), task({ workspace_task_ref: 'f' })]],
  ['steps.1.name', [task(), task()]],
  ['steps.0.if', [task({}, { if: 'eq 1' })]],
  ['config.kind: must be one of', [action({ kind: 'merge' })]],
  ['config.max_turn: is not known', [task({ max_turn: '{{.Params.p}}' })]],
  ['config.cli', [task({ cli: 'other' })]],
  ['config.repo_url: field is required', [task({ repo_url: '' })]],
  ['config.outputs.a: is not a JSONPath', [fetch({ outputs: { a: '$[' } })]],
  ['steps.0.config.steps.0.type', [each({ ...task(), type: 'shell' })]],
  [
    'config.max_times: field is required',
    [{ name: 'r', type: 'repeat', config: { until: 'true', steps: [task()] } }],
  ],
  [
    'config.run: is code',
    [{ name: 'c', type: 'command', config: { repo_url: 'u', run: 'echo {{.Params.p}}' } }],
  ],
  ['config.verify.commands.0: is code', [task({ verify: { commands: ['{{.Params.p}}'] } })]],
  ['limit of 100', Array.from({ length: 101 }, (_, i) => task({}, { name: `t${i}` }))],
])('it is refused with %j', (problem, steps) => expect(() => check(steps)).toThrow(problem));
