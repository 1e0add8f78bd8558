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
