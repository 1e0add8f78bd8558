import { z } from 'zod';
import { needsToken, type MediaAnswer, type Route } from '../routes/route.ts';
import { CONVERSION, type Components } from './components.ts';
import { ERRORS, listErrorStatuses } from './error-responses.ts';

const REASONS: Record<string, string> = {
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  422: 'Not valid',
  503: 'Unavailable',
};

/** Returns the path's first segment after `/api/v1/`. Swagger UI groups the routes by this tag. */
export function tagOf({ path }: Route): string {
  return /^\/api\/v1\/([^/]+)/.exec(path)?.[1] ?? 'system';
}

function describeParameters(place: string, fields: z.ZodObject | undefined): object[] {
  return Object.entries<z.ZodType>(fields?.shape ?? {}).map(([name, field]) => {
    const { description, ...schema } = z.toJSONSchema(field, { ...CONVERSION, io: 'input' });
    // zod omits a default that passes through a transform, so we find it by parsing `undefined`.
    const absent = field.safeParse(undefined);
    const isPlain = ['string', 'number', 'boolean'].includes(typeof absent.data);
    const fits = isPlain && typeof absent.data === String(schema.type).replace('integer', 'number');
    return {
      name,
      in: place,
      description,
      required: place === 'path' || !absent.success,
      schema: fits ? { ...schema, default: absent.data } : schema,
    };
  });
}

function describeContent(answer: z.ZodType | MediaAnswer, components: Components): object {
  if (answer instanceof z.ZodType)
    return { 'application/json': { schema: components.refer(answer) } };
  const alternatives = Object.entries(answer.alternatives ?? {}).map(([mediaType, schema]) => [
    mediaType,
    // Converting as input avoids forbidding the fields that a response may gain later.
    { schema: z.toJSONSchema(schema, { ...CONVERSION, io: 'input' }) },
  ]);
  return {
    [answer.mediaType.replace(/;.*/, '')]: { schema: { type: 'string' } },
    ...Object.fromEntries(alternatives),
  };
}

function describeBody(
  { body, access, takesYaml }: Route,
  requests: Components,
): object | undefined {
  if (body) {
    const yaml = takesYaml && { 'application/yaml': { schema: requests.refer(body) } };
    return {
      required: !body.safeParse({}).success,
      content: { ...describeContent(body, requests), ...yaml },
    };
  }
  if (access !== 'signature') return undefined;
  const schema = { type: 'object', description: 'The event, as the forge sends it' };
  return { required: true, content: { 'application/json': { schema } } };
}

export function describeOperation(
  operationId: string,
  route: Route,
  { requests, answers }: { requests: Components; answers: Components },
): object {
  const parameters = [
    ...describeParameters('path', route.params),
    ...describeParameters('query', route.query),
    ...describeParameters('header', route.headers),
  ];
  const errors = listErrorStatuses(route).map((status) => [
    status,
    { $ref: `#/components/responses/${ERRORS[status].name}` },
  ]);
  const own = Object.entries(route.answers).map(([status, answer]) => [
    status,
    {
      description: REASONS[status] ?? `Status ${status}`,
      content: describeContent(answer, answers),
    },
  ]);
  return {
    operationId,
    summary: route.summary,
    tags: [tagOf(route)],
    security: needsToken(route) ? [{ bearer: [] }] : [],
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody: describeBody(route, requests),
    responses: {
      // Node itself sends this status, before any route is chosen.
      431: { $ref: '#/components/responses/HeadersTooLarge' },
      ...Object.fromEntries([...errors, ...own]),
    },
  };
}
