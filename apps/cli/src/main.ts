#!/usr/bin/env node
// This file imports nothing before the version check, so that an older Node can still print the
// error.
const OLDEST_NODE = 24;

if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE) {
  console.error(
    `codeforge: Node ${OLDEST_NODE} or newer is needed, and this is ${process.version}`,
  );
  process.exit(1);
}
const { runProgram } = await import('./program.ts');
// Exit explicitly, because a lingering connection to a server that has gone away would keep the
// process alive.
process.exit(await runProgram(process.argv));
