import { ErrorBody, type Route } from '../routes/route.ts';
import { keepUsed, nameSchemas } from './components.ts';
import { describeOperation, tagOf } from './describe-operation.ts';
import { ERRORS } from './error-responses.ts';
import { tidySchemas } from './tidy-schemas.ts';

/**
 * Without an example, Swagger UI suggests a request with a random value in every optional field.
 */
const TASK_EXAMPLE = {
  repo_url: 'https://github.com/acme/app.git',
  prompt: 'Fix the failing tests',
};

const BEARER =
  "A team's token, or the admin's. The admin acts as the team `default`, or as the one named in the header `X-CodeForge-Team`.";

export interface ApiInfo {
  version: string;
  publicUrl?: string;
}

/** Builds the OpenAPI 3.0 document for these routes. Each route's key is its `operationId`. */
export function describeApi(
  routes: Record<string, Route>,
  { version, publicUrl }: ApiInfo,
): object {
  const named = nameSchemas(routes);
  const paths: Record<string, Record<string, object>> = {};
  for (const [operationId, route] of Object.entries(routes)) {
    const path = route.path.replaceAll(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method]: describeOperation(operationId, route, named) };
  }

  const content = { 'application/json': { schema: named.answers.refer(ErrorBody) } };
  const responses = {
    ...Object.fromEntries(
      Object.values(ERRORS).map(({ name, description }) => [name, { description, content }]),
    ),
    HeadersTooLarge: { description: 'The URL and headers are past the limit of 16 KB' },
  };
  const schemas = { ...named.requests.schemas, ...named.answers.schemas };
  if (schemas.TaskRequest) schemas.TaskRequest.example = TASK_EXAMPLE;
  const tags = new Set(Object.values(routes).map(tagOf));

  return tidySchemas({
    openapi: '3.0.3',
    info: {
      title: 'CodeForge',
      version,
      description: 'Runs coding agents on git repositories, and reviews pull requests.',
    },
    servers: [...(publicUrl ? [{ url: publicUrl }] : []), { url: '/' }],
    tags: [...tags].map((name) => ({
      name,
      description: name === 'system' ? 'Probes, metrics and these docs' : `/api/v1/${name}`,
    })),
    paths,
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer', description: BEARER } },
      responses: keepUsed('responses', responses, paths),
      schemas: keepUsed('schemas', schemas, [paths, responses]),
    },
  });
}
