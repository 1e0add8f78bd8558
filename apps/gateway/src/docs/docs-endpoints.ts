import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { describeApi, routes } from '@codeforge/contract';
import { VERSION, type Config } from '@codeforge/runtime';
import { stringify } from 'yaml';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { docsPage, docsPolicy } from './docs-page.ts';

const FILE_CACHE_SECONDS = 3600;

function swaggerFile(route: typeof routes.getDocsScript | typeof routes.getDocsStyle): Endpoint {
  let content: Buffer | undefined;
  return implement(route, async ({ response }) => {
    const file = `swagger-ui-dist/${basename(route.path)}`;
    content ??= await readFile(createRequire(import.meta.url).resolve(file));
    response.set('cache-control', `max-age=${FILE_CACHE_SECONDS}`);
    response.type(route.answers[200].mediaType).send(content);
    return undefined;
  });
}

export function docsEndpoints({ server }: Pick<Config, 'server'>): Endpoint[] {
  // The document is built on first use, so that it does not delay start-up.
  let document: string | undefined;
  return [
    implement(routes.getDocs, async ({ request, response }) => {
      response.set('content-security-policy', docsPolicy(server.public_url));
      response.type('html').send(docsPage(request.path.endsWith('/') ? './' : 'docs/'));
      return undefined;
    }),

    implement(routes.getOpenApi, async ({ response }) => {
      document ??= stringify(
        describeApi(routes, { version: VERSION, publicUrl: server.public_url }),
        // Many code generators support neither YAML aliases nor YAML 1.2.
        { aliasDuplicateObjects: false, compat: 'yaml-1.1' },
      );
      response.type(routes.getOpenApi.answers[200].mediaType).send(document);
      return undefined;
    }),

    swaggerFile(routes.getDocsScript),
    swaggerFile(routes.getDocsStyle),
  ];
}
