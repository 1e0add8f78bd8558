import { z } from 'zod';
import type { Route } from './route.ts';

export const docsRoutes = {
  getDocs: {
    method: 'get',
    path: '/api/docs',
    summary: 'Browse this API in Swagger UI',
    access: 'public',
    answers: { 200: { mediaType: 'text/html' } },
  },
  getOpenApi: {
    method: 'get',
    path: '/api/docs/openapi.yaml',
    summary: 'Read this API as an OpenAPI document',
    access: 'public',
    answers: { 200: { mediaType: 'application/yaml' } },
  },
  getFileSchema: {
    method: 'get',
    path: '/api/schemas/:file',
    summary: 'Read the JSON Schema of `.codeforge.yml`, the settings or a workflow, for an editor',
    access: 'public',
    params: z.object({ file: z.enum(['repository.json', 'settings.json', 'workflow.json']) }),
    answers: { 200: z.record(z.string(), z.unknown()) },
  },
  getDocsScript: {
    method: 'get',
    path: '/api/docs/swagger-ui-bundle.js',
    summary: "Swagger UI's script",
    access: 'public',
    answers: { 200: { mediaType: 'text/javascript' } },
  },
  getDocsStyle: {
    method: 'get',
    path: '/api/docs/swagger-ui.css',
    summary: "Swagger UI's style sheet",
    access: 'public',
    answers: { 200: { mediaType: 'text/css' } },
  },
} as const satisfies Record<string, Route>;
