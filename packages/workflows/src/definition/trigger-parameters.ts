import type { WorkflowDefinition } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import { listCommandParameters } from '../steps/code-fields.ts';
import { listPaths, parseTemplate } from '../template/parse-template.ts';
import { renderText } from '../template/render.ts';
import { toText } from '../template/values.ts';
import { checkTemplate, namesOf } from './check-template.ts';
import { checkParameterNames } from './parameters.ts';

type Templates = Record<string, string>;

const EVENT_FIELDS = [
  ['repo_url', 'provider_key', 'key_name', 'actor'],
  ['issue_number', 'issue_iid', 'pr_number', 'title', 'body', 'url', 'label', 'comment'],
  ['run_id', 'branch', 'commit', 'environment', 'environment_url', 'state'],
].flat();

/** Someone who writes an issue or names a branch must not be able to inject a command. */
function refuseEventAsCode({ steps }: WorkflowDefinition, templates: Templates): void {
  for (const name of listCommandParameters(steps)) {
    if (listPaths(parseTemplate(templates[name] ?? '')).length > 0)
      throw invalidField(`params.${name}`, 'is run as a command, and takes nothing from the event');
  }
}

export function checkTriggerParameters(workflow: WorkflowDefinition, templates: Templates): void {
  checkParameterNames(workflow, templates);
  for (const [name, template] of Object.entries(templates))
    checkTemplate(`params.${name}`, template, new Map([['Event', namesOf(EVENT_FIELDS)]]));
  refuseEventAsCode(workflow, templates);
  const lacking = workflow.parameters.find(
    ({ name, required, default: fallback }) =>
      required && !fallback && !templates[name] && !EVENT_FIELDS.includes(name),
  );
  if (lacking)
    throw invalidField(`params.${lacking.name}`, 'field is required, as no event has it');
}

/** A parameter that the trigger leaves unset takes the event's field of the same name. */
export function renderTriggerParameters(
  workflow: WorkflowDefinition,
  templates: Templates,
  event: Record<string, unknown>,
): Record<string, string> {
  // The workflow may have been replaced since the trigger was checked.
  refuseEventAsCode(workflow, templates);
  const [given, fields] = [new Map(Object.entries(templates)), new Map(Object.entries(event))];
  return Object.fromEntries(
    workflow.parameters.map(({ name }) => {
      const template = given.get(name);
      return [name, template ? renderText(template, { Event: event }) : toText(fields.get(name))];
    }),
  );
}
