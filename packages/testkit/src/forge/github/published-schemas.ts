import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv, type ValidateFunction } from 'ajv';
import type { Request } from 'express';
import { z } from 'zod';

// GitHub's own description of its REST API, from the package @octokit/openapi (MIT).
const DESCRIPTION = '@octokit/openapi/generated/api.github.com.json';

const Parameter = z.object({ name: z.string().optional(), $ref: z.string().optional() });

const Reference = z.object({ $ref: z.string() });

const Operation = z.object({
  parameters: z.array(Parameter).default([]),
  requestBody: z
    .object({ content: z.object({ 'application/json': z.object({ schema: z.unknown() }) }) })
    .optional(),
});

const Description = z.object({
  paths: z.record(z.string(), z.record(z.string(), z.unknown())),
  components: z.object({
    parameters: z.record(z.string(), Parameter),
    schemas: z.record(z.string(), z.unknown()),
  }),
});

/**
 * GitHub ignores unknown keys. For us they are misspellings, so every object schema is made to
 * reject them.
 */
function closed(_: string, value: unknown): unknown {
  const isObjectSchema =
    typeof value === 'object' && value && 'type' in value && 'properties' in value;
  return isObjectSchema ? { additionalProperties: false, ...value } : value;
}

/**
 * Describes what is wrong with a request to a route such as `/repos/{owner}/{repo}`, if anything.
 */
export type RequestChecker = (template: string, request: Request) => string | undefined;

function loadRequestChecker(): RequestChecker {
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const validators = new Map<string, ValidateFunction>();
  const file = createRequire(import.meta.url).resolve(DESCRIPTION);
  const { paths, components } = Description.parse(JSON.parse(readFileSync(file, 'utf8')));

  function inlined(_: string, value: unknown): unknown {
    const name = Reference.safeParse(value).data?.$ref.split('/').at(-1);
    return name ? components.schemas[name] : value;
  }

  return (template, { method, query, body }) => {
    const operation = Operation.safeParse(paths[template]?.[method.toLowerCase()]).data;
    if (!operation) return 'GitHub has no such route';
    const names = operation.parameters.map(
      ({ name, $ref }) => name ?? components.parameters[$ref?.split('/').at(-1) ?? '']?.name,
    );
    const unknown = Object.keys(query).find((name) => !names.includes(name));
    if (unknown) return `there is no parameter ${unknown}`;

    const schema = operation.requestBody?.content['application/json'].schema;
    if (!schema) return undefined;
    const key = `${method} ${template}`;
    const validate =
      validators.get(key) ?? ajv.compile(JSON.parse(JSON.stringify(schema, inlined), closed));
    validators.set(key, validate);
    return validate(body) ? undefined : ajv.errorsText(validate.errors);
  };
}

/** GitHub's description is large and many tests never call the API, so it is read on first use. */
export function createRequestChecker(): RequestChecker {
  let check: RequestChecker | undefined;
  return (template, request) => (check ??= loadRequestChecker())(template, request);
}
