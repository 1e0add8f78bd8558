#!/usr/bin/env node
// The installed command. The system's Node reads this folder, so it is JavaScript for Node 20.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { handOver } from './hand-over.js';
import { stopWithParent } from './stop-with-parent.js';

const OLDEST_NODE = 24;
/** A checkout has the first, and a package only the second. */
const MAINS = ['../src/main.ts', '../../../dist/apps/cli/src/main.js'];

/** @param {string} message */
function refuse(message) {
  console.error(`codeforge: ${message}`);
  process.exit(1);
}

const main = MAINS.map((path) => new URL(path, import.meta.url)).find((url) => existsSync(url));
stopWithParent();

if (!main) {
  refuse(
    'this copy was never built. From a git URL, install it without --ignore-scripts; or install the file that `npm pack` makes',
  );
} else if (Number.parseInt(process.versions.node, 10) >= OLDEST_NODE) {
  await import(main.href);
} else {
  handOver(fileURLToPath(import.meta.url), (reason) =>
    refuse(
      `Node ${OLDEST_NODE} or newer is needed, and this is ${process.version}. ${reason}, or run codeforge with a newer Node`,
    ),
  );
}
