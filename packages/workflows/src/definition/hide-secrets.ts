import { WorkflowDefinition, isSecretParameter, maskQuery } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime/basics';
import { hasTemplate } from '../template/parse-template.ts';
import { isRecord, mapStrings } from '../template/values.ts';

type Values = Record<string, string>;

const HIDDEN = '***';

/** Matches the name of a header or variable that probably holds a secret. */
const SECRET_NAME = /token|secret|pass|auth|cookie|key|cred/i;

function hideLogin(text: string): string {
  return text.replace(/^(https?:\/\/)[^/@\s{]+@/, `$1${HIDDEN}@`);
}

/**
 * A URL may contain a login or a signed query, and the path of a chat webhook is itself the secret.
 */
function hideInUrl(text: string): string {
  if (!/^https?:\/\//.test(text)) return text;
  const pieces = hideLogin(text).split(/(?<==)(\{\{[^{}]*\}\})/);
  const masked = pieces.map((piece, at) =>
    at % 2 === 1
      ? piece
      : maskQuery(piece).replace(/=\*\*\*$/, at < pieces.length - 1 ? '=' : '$&'),
  );
  const url = masked.join('');
  const [start] = /^https?:\/\/(hooks\.[^/]+|[^?#]*\/webhooks?\w*)\/(?=[^])/i.exec(url) ?? [];
  return start && !url.includes('{', start.length) ? start + HIDDEN : url;
}

export function listSecretValues({ parameters }: WorkflowDefinition, values: Values): string[] {
  return parameters.filter(isSecretParameter).flatMap(({ name }) => values[name] ?? []);
}

function hideValues(
  { parameters }: WorkflowDefinition,
  values: Values,
  hide: (text: string) => string,
): Values {
  const secret = new Set(parameters.filter(isSecretParameter).map(({ name }) => name));
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, secret.has(name) ? HIDDEN : hide(value)]),
  );
}

/** Masks parameters for use in conditions, prompts and comments. */
export function withoutSecrets(workflow: WorkflowDefinition, values: Values): Values {
  return hideValues(workflow, values, hideLogin);
}

/** Masks parameters for use in API responses. */
export function maskParameters(workflow: WorkflowDefinition, values: Values): Values {
  return hideValues(workflow, values, hideInUrl);
}

function isSecretPath(path: string[]): boolean {
  const [name = '', holder = ''] = path.toReversed();
  if (path.includes('tools') || path.includes('mcp_servers'))
    return ['config', 'env', 'headers'].includes(holder) && path.length > 2;
  return holder === 'headers' || holder === 'env'
    ? SECRET_NAME.test(name)
    : isSecretParameter({ name });
}

/** Masks the secrets that were written directly into a step or a task. */
export function hideLiterals(value: unknown): unknown {
  return mapStrings(value, (text, path) => {
    if (path.includes('outputs') || path.includes('output_schema')) return text;
    return !hasTemplate(text) && isSecretPath(path) ? HIDDEN : hideInUrl(text);
  });
}

/**
 * Rejects masked values. A definition read from the API has its secrets masked, so storing it again
 * would lose them.
 */
export function refuseHidden(request: unknown): void {
  mapStrings(isRecord(request) ? request : {}, (text, path) => {
    if (text === HIDDEN || /^https?:\/\/\S*\*\*\*/.test(text))
      throw invalidField(path.join('.'), 'is hidden, as answers show it; give the secret itself');
  });
}

/** Masks a definition's secrets for use in API responses. */
export function maskDefinition(workflow: WorkflowDefinition): WorkflowDefinition {
  return WorkflowDefinition.parse({
    ...workflow,
    steps: hideLiterals(workflow.steps),
    parameters: workflow.parameters.map((parameter) =>
      parameter.default
        ? {
            ...parameter,
            default: isSecretParameter(parameter) ? HIDDEN : hideInUrl(parameter.default),
          }
        : parameter,
    ),
  });
}
