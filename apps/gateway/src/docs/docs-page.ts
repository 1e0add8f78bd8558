import { createHash } from 'node:crypto';

/** Without `validatorUrl: null`, Swagger UI may send the document's address to swagger.io. */
const START_SCRIPT = `SwaggerUIBundle({
  url: document.querySelector('link[rel=service-desc]').href,
  dom_id: '#docs',
  validatorUrl: null,
});`;

/**
 * `folder` is the path from the page to its assets. The path is relative, because a proxy may add a
 * prefix.
 */
export function docsPage(folder: 'docs/' | './'): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>CodeForge API</title>
    <link rel="icon" href="data:,">
    <link rel="service-desc" href="${folder}openapi.yaml">
    <link rel="stylesheet" href="${folder}swagger-ui.css">
  </head>
  <body>
    <div id="docs"></div>
    <script src="${folder}swagger-ui-bundle.js"></script>
    <script>${START_SCRIPT}</script>
  </body>
</html>
`;
}

/** People paste their token into the docs page, so the page may connect only to this API. */
export function docsPolicy(publicUrl: string | undefined): string {
  const hash = createHash('sha256').update(START_SCRIPT).digest('base64');
  return [
    "default-src 'none'",
    `script-src 'self' 'sha256-${hash}'`,
    "style-src 'self'",
    "img-src 'self' data:",
    `connect-src 'self'${publicUrl ? ` ${new URL(publicUrl).origin}` : ''}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}
