import { MAX_STEPS, parseExplained, type Step, type WorkflowDefinition } from '@codeforge/contract';
import { fitToSchema, invalidField } from '@codeforge/runtime/basics';
import { fillCommands, isCode, listCommandParameters } from '../steps/code-fields.ts';
import { ForEachStep, RepeatStep, STEP_CONFIGS } from '../steps/step-configs.ts';
import { listOutputs } from '../steps/step-outputs.ts';
import { hasTemplate } from '../template/parse-template.ts';
import { withBraces } from '../template/render.ts';
import { lookUp, mapStrings, toText } from '../template/values.ts';
import { checkPath, checkTemplate, namesOf, type Names } from './check-template.ts';
import { refuseHidden } from './hide-secrets.ts';

type Known = Map<string, Names>;

const MAX_LOOP_DEPTH = 3;
const READS_A_VALUE = /\{\{[^{}]*\.(Params|Steps|RunID|Item|Index|Round|Previous)\b/;

/** Lists the fields of which a step must set at least one. */
function listAlternatives({ type, config }: Step): string[] {
  if (type === 'fetch') return ['url', 'repo_url'];
  if (type === 'task' || type === 'command')
    return ['repo_url', 'workspace_task_ref', 'conversation_task_ref'];
  return config.kind === 'comment' || config.kind === 'label' ? ['issue_number', 'pr_number'] : [];
}

/** Returns true if the field is a template, or an item of a list that a template stands for. */
function isInTemplate(config: unknown, path: string[]): boolean {
  const values = [path, path.slice(0, -1)].map((each) => lookUp(config, each));
  return values.some((value) => typeof value === 'string' && hasTemplate(value));
}

/**
 * A template's value is not known yet, so a field that has a template is checked when its step
 * runs.
 */
function checkShape(at: string, step: Step): void {
  const isLoop = step.type === 'for_each' || step.type === 'repeat';
  const schema = STEP_CONFIGS[step.type];
  const options = { from: 'template', isPlaceholder: hasTemplate } as const;
  const parsed = parseExplained(
    schema,
    isLoop ? step.config : fitToSchema(step.config, schema, options),
    '',
  );
  for (const [field, problem] of Object.entries(parsed.ok ? {} : parsed.fields)) {
    const isFixed =
      isLoop || problem === 'is not known' || /^(kind|outputs|from)|_ref$/.test(field);
    if (isFixed || !isInTemplate(step.config, field.split('.')))
      throw invalidField(field ? `${at}.${field}` : at, problem);
  }
  const [first, ...others] = listAlternatives(step);
  if (first && [first, ...others].every((field) => toText(step.config[field]) === ''))
    throw invalidField(`${at}.${first}`, `field is required, or else ${others[0]}`);
}

function checkLeaf(at: string, { config }: Step, known: Known): void {
  mapStrings(config, (text, path) => {
    const isRef = /_ref$|^from$/.test(path[0] ?? '');
    const isCondition = path[0] === 'checks' && path[2] === 'that';
    if (!isRef && !isCondition && !hasTemplate(text)) return;
    const field = `${at}.${path.map((key) => key.slice(0, 50)).join('.')}`;
    if (isRef) checkPath(field, ['Steps', ...text.split('.'), 'task_id'], known);
    else if (isCondition) checkTemplate(field, withBraces(text), known);
    else if (!isCode(path)) checkTemplate(field, text, known);
    else if (READS_A_VALUE.test(fillCommands(text, {})))
      throw invalidField(
        field,
        'is code, and takes no template but {{.Params.NAME_command}}; a command step reads values from its env',
      );
  });
}

function outputsOf(step: Step): Known {
  return namesOf([...listOutputs(step), 'outcome', 'error']);
}

function checkLoop(at: string, step: Step, known: Known, depth: number): number {
  if (depth === MAX_LOOP_DEPTH) throw invalidField(at, `loops nest ${MAX_LOOP_DEPTH} deep at most`);
  if (step.type === 'for_each') {
    const { items, steps } = ForEachStep.parse(step.config);
    mapStrings(items, (text) => checkTemplate(`${at}.items`, text, known));
    const inside = new Map([...known, ...namesOf(['Item', 'Index'])]);
    return checkSteps(`${at}.steps`, steps, inside, depth + 1).count;
  }
  const { until, steps } = RepeatStep.parse(step.config);
  const previous = new Map(steps.map((inner) => [inner.name, outputsOf(inner)]));
  const inside = new Map(known).set('Round', true).set('Previous', previous);
  const { after, count } = checkSteps(`${at}.steps`, steps, inside, depth + 1);
  checkTemplate(`${at}.until`, withBraces(until), after);
  return count;
}

function checkSteps(
  at: string,
  steps: Step[],
  outer: Known,
  depth: number,
): { after: Known; count: number } {
  const seen = outer.get('Steps');
  const earlier: Known = new Map(seen === true ? [] : seen);
  const known = new Map(outer).set('Steps', earlier);
  let count = steps.length;
  for (const [index, step] of steps.entries()) {
    const here = `${at}.${index}`;
    if (count > MAX_STEPS) break;
    if (earlier.has(step.name))
      throw invalidField(`${here}.name`, 'is the name of an earlier step');
    if (step.if) checkTemplate(`${here}.if`, withBraces(step.if), known);
    checkShape(`${here}.config`, step);
    if (step.type === 'for_each' || step.type === 'repeat')
      count += checkLoop(`${here}.config`, step, known, depth);
    else checkLeaf(`${here}.config`, step, known);
    earlier.set(step.name, outputsOf(step));
  }
  if (count > MAX_STEPS) throw invalidField('steps', `are more than the limit of ${MAX_STEPS}`);
  return { after: known, count };
}

/**
 * Throws for any mistake in a definition that can be found before it runs. The error names the
 * field.
 */
export function checkWorkflow({ steps, parameters }: WorkflowDefinition): void {
  refuseHidden({ steps, parameters });
  const names = parameters.map(({ name }) => name);
  const twice = names.findIndex((name, index) => names.indexOf(name) < index);
  if (twice >= 0)
    throw invalidField(`parameters.${twice}.name`, 'is the name of an earlier parameter');
  checkSteps('steps', steps, namesOf(['RunID']).set('Params', namesOf(names)), 0);
  for (const name of listCommandParameters(steps)) {
    const parameter = parameters.find((one) => one.name === name);
    if (!parameter) throw invalidField('parameters', `lack ${name}, which a step runs`);
    if (parameter.secret)
      throw invalidField('parameters', `${name} is run, and so is shown; it cannot be secret`);
  }
}
