import { WorkflowDefinition, maskQuery, type Parameter } from '@codeforge/contract';
import { hasTemplate } from '../template/parse-template.ts';
import { mapStrings } from '../template/values.ts';

const HIDDEN = '***';
const SECRET_NAME = /token$|secret|password|authorization|cookie|api[-_]?key$|webhook_url$/i;

function isSecret({ name, secret }: Parameter): boolean {
  return secret ?? SECRET_NAME.test(name);
}

/** A URL may hold a login or a signed query, and the path of a Slack hook is its key. */
function hideInUrl(text: string): string {
  if (!/^https?:\/\/\S+$/.test(text)) return text;
  return maskQuery(text)
    .replace(/^(https?:\/\/)[^/@]+@/, `$1${HIDDEN}@`)
    .replace(/^(https:\/\/hooks\.slack\.com\/).*/, `$1${HIDDEN}`);
}

export function listSecretValues(
  { parameters }: WorkflowDefinition,
  values: Record<string, string>,
): string[] {
  return parameters.filter(isSecret).flatMap(({ name }) => values[name] ?? []);
}

export function hideParameters(
  { parameters }: WorkflowDefinition,
  values: Record<string, string>,
): Record<string, string> {
  const secret = new Set(parameters.filter(isSecret).map(({ name }) => name));
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      secret.has(name) ? HIDDEN : hideInUrl(value),
    ]),
  );
}

/** Hides the secrets that were written straight into a step or a task. */
export function hideLiterals(value: unknown): unknown {
  return mapStrings(value, (text, path) => {
    if (hasTemplate(text) || path.includes('outputs') || path.includes('output_schema'))
      return text;
    const isOfServer = /\b(tools\.\d+\.config|mcp_servers\.\d+\.(env|headers))\./.test(
      path.join('.'),
    );
    return isOfServer || SECRET_NAME.test(path.at(-1) ?? '') ? HIDDEN : hideInUrl(text);
  });
}

/** A definition as it may be shown. */
export function hideDefinition(workflow: WorkflowDefinition): WorkflowDefinition {
  return WorkflowDefinition.parse({
    ...workflow,
    steps: hideLiterals(workflow.steps),
    parameters: workflow.parameters.map((parameter) =>
      parameter.default && isSecret(parameter) ? { ...parameter, default: HIDDEN } : parameter,
    ),
  });
}
