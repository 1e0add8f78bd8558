import { expect, test } from '@jest/globals';
import { z } from 'zod';
import { requestObject } from '../fields.ts';
import { routes } from '../routes/index.ts';
import { describeApi } from './describe-api.ts';

const { paths, components } = describeApi(routes, { version: '1' });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

test('only routes that need the token ask for it', () => {
  expect(paths['/api/v1/tasks'].get.security).toEqual([{ bearer: [] }]);
  expect(paths['/health'].get.security).toEqual([]);
  expect(paths['/api/v1/webhooks/github'].post.security).toEqual([]);
});

test('shared schemas are named, and an answer may gain fields though a request may not', () => {
  const { Task, TaskRequest } = components.schemas;
  expect(Task.properties.status).toEqual(ref('TaskStatus'));
  expect(Task).not.toHaveProperty('additionalProperties');
  expect(TaskRequest).toMatchObject({
    required: ['repo_url', 'prompt'],
    additionalProperties: false,
  });
});

test("a route's parameters, body, answers and errors are all described", () => {
  const renameThing = {
    method: 'patch',
    path: '/api/v1/things/:id',
    summary: 'Rename',
    access: 'write',
    params: z.object({ id: z.string() }),
    query: z.object({
      depth: z.coerce.number().default(2).transform(Math.abs).describe('How deep'),
    }),
    headers: z.object({ 'if-match': z.string() }),
    body: requestObject({ name: z.string().default('thing') }),
    answers: { 200: z.object({ name: z.string() }), 202: { mediaType: 'text/plain; version=1' } },
    errors: [502],
  };
  const document = describeApi({ renameThing }, { version: '1' });
  const operation = document.paths['/api/v1/things/{id}'].patch;
  expect(operation).toMatchObject({
    operationId: 'renameThing',
    parameters: [
      { name: 'id', in: 'path', required: true },
      {
        name: 'depth',
        in: 'query',
        required: false,
        description: 'How deep',
        schema: { default: 2 },
      },
      { name: 'if-match', in: 'header', required: true },
    ],
    requestBody: { required: false },
    responses: {
      200: { content: { 'application/json': { schema: ref('RenameThingResponse') } } },
      202: { content: { 'text/plain': {} } },
    },
  });
  expect(Object.keys(operation.responses).join(' ')).toBe(
    '200 202 400 401 403 404 409 413 429 431 500 502 503',
  );
  expect(Object.keys(document.components.schemas)).toEqual([
    'RenameThingBody',
    'ErrorBody',
    'RenameThingResponse',
  ]);
});
