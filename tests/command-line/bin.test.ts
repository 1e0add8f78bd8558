import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CHECKOUT, ProductProcess, scratchDir, waitFor } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';

const NODE_PACKAGE = `node-${process.platform === 'darwin' ? 'bin-' : ''}${process.platform}-${process.arch}`;
/** `execArgv` is emptied so that the child process does not inherit the fake Node version. */
const AS_NODE_20 = `
  Object.defineProperty(process.versions, 'node', { value: '20.0.0' });
  process.execArgv = [];`;
const WAITING_MAIN = `
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => { console.log('got', signal); process.exit(7); });
  console.log('waiting on', process.versions.node, JSON.stringify(process.argv.slice(2)));
  setTimeout(() => undefined, 60_000);`;

/** The real `bin` as it is installed, in front of a program that only reports what reaches it. */
function launch({ main = WAITING_MAIN, hasNode = true } = {}) {
  const root = scratchDir('installed');
  const place = (path) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  cpSync(join(CHECKOUT, 'apps/cli/bin'), place('apps/cli/bin'), { recursive: true });
  writeFileSync(place('package.json'), '{ "type": "module" }');
  writeFileSync(place('as-node-20.js'), AS_NODE_20);
  if (main) writeFileSync(place('dist/apps/cli/src/main.js'), main);
  if (hasNode) symlinkSync(process.execPath, place(`node_modules/${NODE_PACKAGE}/bin/node`));
  const program = [process.execPath, '--import', './as-node-20.js', 'apps/cli/bin/codeforge.js'];
  return new ProductProcess(['serve', 'two words'], {}, { program, cwd: root });
}

test.each([
  ['SIGINT', 'SIGINT', 7],
  ['SIGTERM', 'SIGTERM', 7],
  ['SIGHUP', 'SIGHUP', 7],
  ['SIGKILL', 'SIGTERM', null],
])('an older Node hands over, and %s arrives as %s', async (sent, received, exitCode) => {
  const command = launch();
  await waitFor('the program', () => command.output.includes('\n'));
  expect(await command.stop(sent)).toBe(exitCode);
  expect(command.output).toBe(
    `waiting on ${process.versions.node} ["serve","two words"]\ngot ${received}\n`,
  );
});

test.each([
  ['ends by itself', '// Nothing keeps it alive.', 0],
  ['is killed', "process.kill(process.pid, 'SIGKILL');", 137],
])('the exit code tells of a program that %s', async (_, main, exitCode) => {
  expect(await launch({ main }).exited).toBe(exitCode);
});

test.each([
  ['Node 24', { hasNode: false }, /Node 24 or newer is needed.*--include=optional/],
  ['the build', { main: '' }, /never built.*without --ignore-scripts/],
])('says what to do when %s is missing', async (_, options, message) => {
  const command = launch(options);
  expect(await command.exited).toBe(1);
  expect(command.output).toMatch(message);
});
