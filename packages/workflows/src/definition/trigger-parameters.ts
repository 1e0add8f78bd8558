import type { TriggerDefinition, WorkflowDefinition } from '@codeforge/contract';
import { CodeForgeError, bounded, invalidField } from '@codeforge/runtime/basics';
import { listCommandParameters } from '../steps/code-fields.ts';
import { listPaths } from '../template/list-paths.ts';
import { parseTemplate } from '../template/parse-template.ts';
import { renderText } from '../template/render.ts';
import { toText } from '../template/values.ts';
import { checkTemplate, namesOf } from './check-template.ts';
import { checkParameterNames } from './parameters.ts';

type Templates = Record<string, string>;

const OF_EVERY_EVENT = ['repo_url', 'provider_key', 'key_name', 'actor', 'url'];
const OF_ISSUE = [...OF_EVERY_EVENT, 'issue_number', 'issue_iid', 'title', 'body'];
const OF_COMMIT = [...OF_EVERY_EVENT, 'branch', 'commit', 'state'];

/** The fields that each event can have. */
const EVENT_FIELDS: Record<TriggerDefinition['event'], string[]> = {
  issue_opened: OF_ISSUE,
  issue_labeled: [...OF_ISSUE, 'label'],
  issue_assigned: OF_ISSUE,
  mention: [...OF_ISSUE, 'pr_number', 'comment'],
  ci_failed: [...OF_COMMIT, 'run_id', 'pr_number'],
  deployment_finished: [...OF_COMMIT, 'environment', 'environment_url'],
};
const KNOWN_NAMES = new Map([['Event', namesOf(Object.values(EVENT_FIELDS).flat())]]);

/** Someone who writes an issue or names a branch must not be able to inject a command. */
function refuseEventAsCode({ steps }: WorkflowDefinition, templates: Templates): void {
  for (const name of listCommandParameters(steps)) {
    if (listPaths(parseTemplate(templates[name] ?? ''), ['Event']).length > 0)
      throw invalidField(`params.${name}`, 'is run as a command, and takes nothing from the event');
  }
}

/** Returns true if a template has text of its own, or reads one of the event's fields. */
function canHaveValue(template: string, fields: string[]): boolean {
  const paths = listPaths(parseTemplate(template), ['Event']);
  const named = paths.flatMap(([, field]) => field ?? []);
  // `index` and variables read the whole event on their way to a field, and only that field counts.
  const readsWholeEvent = paths.length > 0 && named.length === 0;
  if (readsWholeEvent || named.some((field) => fields.includes(field))) return true;
  try {
    return renderText(template, { Event: {} }) !== '';
  } catch (error) {
    if (error instanceof CodeForgeError) return false;
    throw error;
  }
}

export function checkTrigger(
  workflow: WorkflowDefinition,
  { event, params: templates }: Pick<TriggerDefinition, 'event' | 'params'>,
): void {
  checkParameterNames(workflow, templates);
  for (const [name, template] of Object.entries(templates))
    checkTemplate(`params.${name}`, template, KNOWN_NAMES);
  refuseEventAsCode(workflow, templates);
  const [given, fields] = [new Map(Object.entries(templates)), EVENT_FIELDS[event]];
  const lacking = workflow.parameters.find(({ name, required, default: fallback }) => {
    const template = given.get(name);
    return (
      required && !fallback && !(template ? canHaveValue(template, fields) : fields.includes(name))
    );
  });
  if (lacking)
    throw invalidField(
      `params.${lacking.name}`,
      `field is required, as ${event} does not give it; that event has ${fields.join(', ')}`,
    );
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

const TOO_COSTLY = {
  field: 'params',
  problem: 'take too much time or memory; make their templates simpler',
};
export const checkTriggerBounded = bounded(import.meta.url, checkTrigger, TOO_COSTLY);
export const renderTriggerParametersBounded = bounded(
  import.meta.url,
  renderTriggerParameters,
  TOO_COSTLY,
);
