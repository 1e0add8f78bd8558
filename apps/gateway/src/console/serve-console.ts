import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError } from '@codeforge/runtime';
import express, { type Router } from 'express';

/** The installed package has the same layout as a checkout, so this path works in both. */
const BUILT = join(import.meta.dirname, '../../../console/dist');

/**
 * The page holds a token and shows untrusted text, so it may run only its own script and connect
 * only to this gateway.
 */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');

async function readPage(): Promise<string> {
  try {
    return await readFile(join(BUILT, 'index.html'), 'utf8');
  } catch (cause) {
    const message = 'the console has not been built; run `npm run build-console`';
    throw new CodeForgeError('not_found', message, { cause });
  }
}

/**
 * Serves the console's assets, and its single page for every other path. Mount the router at
 * `/console`.
 */
export function serveConsole(): Router {
  const router = express.Router();
  router.use((_, response, next) => {
    response.set({
      'content-security-policy': POLICY,
      'referrer-policy': 'no-referrer',
      'cross-origin-opener-policy': 'same-origin',
    });
    next();
  });
  // The assets can be cached for good, because their names contain a hash of their content.
  const files = { immutable: true, maxAge: '1y', index: false, redirect: false };
  router.use('/assets', express.static(join(BUILT, 'assets'), files), (_request, _response, next) =>
    next('router'),
  );
  router.get(/.*/, async ({ originalUrl }, response) => {
    // The asset URLs are relative, because a proxy may add a path prefix.
    const depth = originalUrl.replace(/\?.*/, '').split('/').length - 2;
    const page = (await readPage()).replaceAll(
      '"./assets/',
      `"${'../'.repeat(depth)}console/assets/`,
    );
    response.set('cache-control', 'no-cache').type('html').send(page);
  });
  return router;
}
