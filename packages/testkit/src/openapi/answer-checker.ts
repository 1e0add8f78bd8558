import { routes } from '@codeforge/contract';
import { truncate, tryParseJson } from '@codeforge/runtime';
import { Ajv2019, type ValidateFunction } from 'ajv/dist/2019.js';
import formats from 'ajv-formats';
import { z } from 'zod';
import { parseDocument } from './parse-document.ts';
import { closeSchema, mapValues, translateSchema } from './strict-schema.ts';

const MAX_QUOTED_CHARACTERS = 1000;

const Declared = z.object({
  $ref: z.string().optional(),
  content: z.record(z.string(), z.object({ schema: z.unknown() })).optional(),
});
type Declared = z.infer<typeof Declared>;

const Operation = z.object({ responses: z.record(z.string(), Declared) });

const Document = z.object({
  paths: z.record(z.string(), z.record(z.string(), Operation)),
  components: z.object({
    responses: z.record(z.string(), Declared),
    schemas: z.record(z.string(), z.unknown()),
  }),
});
type Document = z.infer<typeof Document>;

/** Throws unless the document allows the answer. The response's body can still be read after it. */
export type AnswerChecker = (method: string, response: Response) => Promise<void>;

function findDeclared(
  { paths, components }: Document,
  method: string,
  { url, status }: Response,
): Declared | undefined {
  const parts = new URL(url).pathname.replace(/(.)\/$/, '$1').split('/');
  const fits = (template: string[]): boolean =>
    template.length === parts.length &&
    template.every((part, index) => part.startsWith('{') || part === parts[index]);
  // A fixed word wins over a parameter, as in `/tools/catalog` and `/tools/{name}`.
  const [path] = Object.keys(paths)
    .filter((template) => paths[template]?.[method] && fits(template.split('/')))
    .toSorted((a, b) => a.split('{').length - b.split('{').length);
  if (!path) return status === 404 ? components.responses.NotFound : undefined;
  const declared = paths[path]?.[method]?.responses[status];
  return declared?.$ref ? components.responses[declared.$ref.split('/').at(-1) ?? ''] : declared;
}

function createAnswerChecker(openApi: unknown): AnswerChecker {
  const document = Document.parse(openApi);
  const ajv = formats.default(new Ajv2019({ strict: false, allErrors: true }));
  ajv.addSchema({ $defs: mapValues(document.components.schemas, translateSchema) }, 'api');
  const validators = new Map<unknown, ValidateFunction>();

  async function findProblem(method: string, response: Response): Promise<string | undefined> {
    const declared = findDeclared(document, method, response);
    if (!declared) return "the status is not declared; add it to the route's `answers` or `errors`";
    if (!declared.content) return undefined;
    const type = response.headers.get('content-type')?.split(';')[0] ?? 'none';
    const schema = declared.content[type]?.schema;
    if (!schema) return `the content type ${type} is not declared`;
    // Other bodies are left unread, as a stream need never end.
    if (type !== 'application/json') return undefined;

    const validate = validators.get(schema) ?? ajv.compile(closeSchema(schema));
    validators.set(schema, validate);
    const text = await response.clone().text();
    if (validate(tryParseJson(text))) return undefined;
    const faults = validate.errors?.map(
      ({ instancePath, message, params }) =>
        `body${instancePath} ${message} ${JSON.stringify(params)}`,
    );
    return `${faults?.join('; ')}, in ${truncate(text, MAX_QUOTED_CHARACTERS)}`;
  }

  return async (method, response) => {
    // The document does not describe preflight and HEAD requests.
    if (/^(options|head)$/i.test(method)) return;
    const problem = await findProblem(method.toLowerCase(), response);
    if (!problem) return;
    const call = `${method} ${new URL(response.url).pathname}`;
    throw new Error(
      `${call} answered ${response.status}, against the OpenAPI document: ${problem}`,
    );
  };
}

/** A checker for the document that this gateway serves. */
export async function loadAnswerChecker(gatewayUrl: string): Promise<AnswerChecker> {
  const response = await fetch(new URL(routes.getOpenApi.path, gatewayUrl));
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  return createAnswerChecker(await parseDocument(await response.text()));
}
