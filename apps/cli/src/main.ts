#!/usr/bin/env node
// This file is all that an older Node reads, so that it can be told what is wrong.
const OLDEST_NODE = 24;

if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE) {
  console.error(
    `codeforge: Node ${OLDEST_NODE} or newer is needed, and this is ${process.version}`,
  );
  process.exit(1);
}
const { runProgram } = await import('./program.ts');
// A connection to a server that has gone away may linger, and must not keep us from ending.
process.exit(await runProgram(process.argv));
