import { expect, test } from '@jest/globals';
import {
  checkTrigger,
  checkTriggerBounded,
  renderTriggerParameters,
} from './trigger-parameters.ts';

const workflow = {
  steps: [{ name: 'c', type: 'command', config: { run: '{{.Params.a_command}}' } }],
  parameters: [
    { name: 'repo_url', required: true },
    { name: 'issue_number', required: true },
    { name: 'tone', required: true, default: 'kind' },
    { name: 'a_command', required: false },
  ],
};

test.each([
  ['issue_opened', {}],
  ['mention', { a_command: '{{printf "make %s" "test"}}' }],
  ['ci_failed', { issue_number: '7' }],
  ['ci_failed', { issue_number: '{{.Event.pr_number}}' }],
  ['ci_failed', { issue_number: '{{or .Event.issue_number 7}}' }],
  ['ci_failed', { issue_number: '{{with .Event}}{{.run_id}}{{end}}' }],
])('a trigger on %s with %j is taken', async (event, params) => {
  await expect(checkTriggerBounded(workflow, { event, params })).resolves.toBeUndefined();
});

const LACKING = 'params.issue_number: field is required, as ci_failed does not give it';

test.each([
  [{}, LACKING],
  [{ issue_number: '' }, LACKING],
  [{ issue_number: '{{.Event.issue_number}}' }, LACKING],
  [{ issue_number: '{{index .Event "issue_number"}}' }, LACKING],
  [{ issue_number: '{{$e := .Event}}{{$e.issue_number}}' }, LACKING],
  [{ issue_number: '{{.Event.numbr}}' }, '.Event.numbr is not known'],
  [{ isue_number: '7' }, 'isue_number'],
  ...['{{.}}', '{{$}}', '{{index . "Event" "branch"}}', '{{range $}}{{.branch}}{{end}}'].map(
    (a_command) => [{ issue_number: '7', a_command }, 'is run as a command'],
  ),
])('a trigger on ci_failed with %j is refused', (params, problem) => {
  expect(() => checkTrigger(workflow, { event: 'ci_failed', params })).toThrow(problem);
});

test("a parameter takes the event's field of its name, unless the trigger sets it", () => {
  const event = { repo_url: 'u', issue_number: 7, title: '{{.Event.repo_url}}' };
  expect(renderTriggerParameters(workflow, { tone: '{{.Event.title}}' }, event)).toEqual({
    repo_url: 'u',
    issue_number: '7',
    tone: '{{.Event.repo_url}}',
    a_command: '',
  });
});
