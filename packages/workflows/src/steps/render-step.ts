import { parseExplained, type Step } from '@codeforge/contract';
import { CodeForgeError, fitToSchema, invalidField } from '@codeforge/runtime/basics';
import type { z } from 'zod';
import {
  inForm,
  inHeader,
  inJson,
  inJsonOrText,
  inPath,
  inSlack,
  inTitle,
  inUrl,
  inXml,
  withScheme,
} from '../template/escapes.ts';
import { hasTemplate } from '../template/parse-template.ts';
import { renderText, renderValue, type Escape } from '../template/render.ts';
import { isRecord, mapStrings, toText, type Scope } from '../template/values.ts';
import { fillCommands, isCode, withoutUnsetSetup } from './code-fields.ts';

export * from './step-configs.ts';
export { FetchStep } from './external-configs.ts';

export interface RenderContext {
  /** The scope has `***` in place of each secret parameter. */
  scope: Scope;
  /** The parameters, with their secrets unmasked. */
  params: Record<string, string>;
  inMarkdown: Escape;
}

/** These fields are never shown again, so their templates may read secret parameters. */
const CARRIES_SECRETS = /^(access_token|ai_api_key|repo_url|env|headers|tools|mcp_servers)$/;
const KEEPS_ITS_TYPE = /^(add|remove|data|output_schema|values|patterns)$/;

const MAX_CONFIG_CHARACTERS = 5_000_000;

/** Each template has a limit of its own, but a step may have thousands of them. */
function requireSmall(config: unknown): unknown {
  if (JSON.stringify(config).length <= MAX_CONFIG_CHARACTERS) return config;
  throw invalidField('config', 'comes to more than the limit of 5 MB; use truncate');
}

function bodyEscape({ headers }: Step['config']): Escape | undefined {
  const given = Object.entries(isRecord(headers) ? headers : {});
  const type = toText(given.find(([name]) => name.toLowerCase() === 'content-type')?.[1]);
  if (type.includes('form-urlencoded')) return inForm;
  if (/xml|html/.test(type)) return inXml;
  if (type.includes('json')) return inJson;
  return type ? undefined : inJsonOrText;
}

function chooseEscape(
  { type, config }: Step,
  path: string[],
  inMarkdown: Escape,
): Escape | undefined {
  if (path.at(-1) === 'url' && path[0] !== 'tools') return inUrl;
  if (path.at(-1) === 'repo_url') return withScheme;
  if (path.includes('headers')) return inHeader;
  const [field] = path;
  if (type === 'fetch')
    return field === 'path' ? inPath : field === 'body' ? bodyEscape(config) : undefined;
  if (type !== 'action') return undefined;
  if (field === 'title') return inTitle;
  if (field === 'text') return config.format === 'json' ? undefined : inSlack;
  const isMarkdown = field === 'body' || (field === 'description' && config.kind === 'create_pr');
  return isMarkdown ? inMarkdown : undefined;
}

/**
 * Renders the templates in a step's config, escaping each value for the place where it is inserted.
 */
export function renderStep<Schema extends z.ZodType>(
  schema: Schema,
  step: Step,
  { scope, params, inMarkdown }: RenderContext,
): z.output<Schema> {
  const isRequest = step.type === 'fetch';
  const config = mapStrings(step.config, (text, path) => {
    const [field = ''] = path;
    // Checks are rendered later, each only after the ones before it have passed.
    if (!hasTemplate(text) || field === 'checks') return text;
    if (isCode(path)) return fillCommands(text, params);
    const isSentOnly = isRequest || (field === 'url' && step.config.kind === 'notify');
    const fieldName = field === 'extra_repos' ? (path.at(-1) ?? '') : field;
    const visibleScope =
      isSentOnly || CARRIES_SECRETS.test(fieldName) ? { ...scope, Params: params } : scope;
    // These values need no escaping, because the whole field is serialized as JSON afterwards.
    const isData = KEEPS_ITS_TYPE.test(field) || (field === 'body' && path.length > 1);
    const isList = field === 'verify' && path.at(-1) === 'protect';
    try {
      return isData || isList
        ? renderValue(text, visibleScope)
        : renderText(text, visibleScope, chooseEscape(step, path, inMarkdown));
    } catch (error) {
      throw error instanceof CodeForgeError ? invalidField(path.join('.'), error.message) : error;
    }
  });
  const typed = fitToSchema(withoutUnsetSetup(requireSmall(config)), schema, { from: 'template' });
  const parsed = parseExplained(schema, typed, 'config');
  if (!parsed.ok) throw new CodeForgeError('invalid_input', parsed.message);
  return parsed.value;
}
