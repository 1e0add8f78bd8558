import { z } from 'zod';
import { child, required } from './items.ts';
import { JsonSchema, listSchema } from './list-schema.ts';

const Content = z.record(z.string(), z.object({ schema: JsonSchema }));
const Response = z.object({ $ref: z.string().optional(), content: Content.default({}) });
const Parameter = z.object({
  name: z.string(),
  in: z.string(),
  required: z.boolean(),
  schema: JsonSchema,
});
const Operation = z.object({
  operationId: z.string(),
  security: z.array(z.unknown()),
  parameters: z.array(Parameter).default([]),
  requestBody: z.object({ required: z.boolean(), content: Content }).optional(),
  responses: z.record(z.string(), Response),
});
const Document = z.object({
  paths: z.record(z.string(), z.record(z.string(), Operation)),
  components: z.object({
    schemas: z.record(z.string(), JsonSchema),
    responses: z.record(z.string(), Response),
  }),
});

/** Every route of an OpenAPI document, with its parameters, its body and its responses. */
export function listRoutes(document: unknown): string[] {
  const { paths, components } = Document.parse(document);
  const input = { direction: 'input', definitions: components.schemas } as const;
  const output = { ...input, direction: 'output' } as const;

  function listResponse(item: string, { content }: z.infer<typeof Response>): string[] {
    return Object.entries(content).flatMap(([type, { schema }]) =>
      listSchema(type === 'application/json' ? item : `${item} ${type}`, schema, output),
    );
  }

  function listOperation(route: string, operation: z.infer<typeof Operation>): string[] {
    const { operationId, security, parameters, requestBody, responses } = operation;
    const body = child(route, 'body');
    return [
      child(route, `operationId ${operationId}`),
      ...(security.length > 0 ? [required(child(route, 'token'))] : []),
      ...parameters.flatMap((parameter) => {
        const item = child(route, `${parameter.in} ${parameter.name}`);
        const lines = listSchema(item, parameter.schema, input);
        return parameter.required ? [...lines, required(item)] : lines;
      }),
      ...(requestBody?.required ? [required(body)] : []),
      ...Object.entries(requestBody?.content ?? {}).flatMap(([type, { schema }]) => [
        child(route, `accepts ${type}`),
        ...listSchema(body, schema, input),
      ]),
      // The errors that routes share are references without content, and are listed once below.
      ...Object.entries(responses).flatMap(([status, response]) =>
        listResponse(child(route, status), response),
      ),
    ];
  }

  return [
    ...Object.entries(paths).flatMap(([path, operations]) =>
      Object.entries(operations).flatMap(([method, operation]) =>
        listOperation(`${method.toUpperCase()} ${path}`, operation),
      ),
    ),
    ...Object.values(components.responses).flatMap((error) => listResponse('API error', error)),
  ];
}
