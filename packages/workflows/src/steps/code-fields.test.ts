import { WorkflowRequest } from '@codeforge/contract';
import { expect, test } from '@jest/globals';
import { findBuiltInWorkflow } from '../definition/built-in-workflows.ts';
import { checkWorkflow } from '../definition/check-workflow.ts';
import { checkTrigger, renderTriggerParameters } from '../definition/trigger-parameters.ts';
import { renderStep } from './render-step.ts';
import { CommandStep } from './step-configs.ts';

const command = (config) => ({ name: 'c', type: 'command', config: { repo_url: 'u', ...config } });
const render = (config, params) => renderStep(CommandStep, command(config), { scope: {}, params });

test('only a command parameter is filled in, and it is not read as a template', () => {
  const run = 'ps --format {{.ID}}; {{ .Params.a_command }}';
  expect(render({ run }, { a_command: 'echo $& {{.RunID}}' }).run).toBe(
    'ps --format {{.ID}}; echo $& {{.RunID}}',
  );
});

test('an unset setup is left out, and an unset check is refused', () => {
  const unset = ['{{.Params.a_command}}'];
  expect(render({ run: 'x', verify: { setup: unset, commands: ['y'] } }, {}).verify.setup).toEqual(
    [],
  );
  expect(() => render({ run: 'x', verify: { commands: unset } }, {})).toThrow('field is required');
});

test.each([
  ['is code', { run: '{{.Params.a_command}} {{.RunID}}' }, {}],
  ['is code', { run: 'x', setup: '{{.RunID}}' }, {}],
  ['lack b_command', { run: '{{.Params.b_command}}' }, {}],
  ['cannot be secret', { run: '{{.Params.a_command}}' }, { secret: true }],
])('a definition is refused with %j', (problem, config, more) => {
  const request = {
    name: 'w',
    steps: [command(config)],
    parameters: [{ name: 'a_command', ...more }],
  };
  expect(() => checkWorkflow(WorkflowRequest.parse(request))).toThrow(problem);
});

test("an event's text cannot become a command, also inside a loop", () => {
  const workflow = findBuiltInWorkflow('sast-fix');
  const check = (params) => checkTrigger(workflow, { event: 'issue_opened', params });
  const fixed = { report: '{{.Event.body}}', test_command: 'npm test' };
  const open = { ...fixed, scan_command: 'scan {{.Event.title}}' };
  expect(() => check(fixed)).not.toThrow();
  expect(() => check(open)).toThrow('params.scan_command: is run');
  expect(() => renderTriggerParameters(workflow, open, {})).toThrow('params.scan_command: is run');
});
