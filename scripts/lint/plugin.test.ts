import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';

const ROOT = join(import.meta.dirname, '../..');

/** Lints files of a made-up worker with the project's own settings, and names those that our rules refuse. */
function lintWorker(files) {
  const dir = mkdtempSync(join(tmpdir(), 'lint-'));
  const { options: _needsTypes, ...config } = JSON.parse(
    readFileSync(join(ROOT, '.oxlintrc.json'), 'utf8'),
  );
  const jsPlugins = config.jsPlugins.map((path) => join(ROOT, path));
  writeFileSync(join(dir, '.oxlintrc.json'), JSON.stringify({ ...config, jsPlugins }));
  for (const [path, text] of Object.entries(files)) {
    const file = join(dir, 'apps/worker/src', path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  const oxlint = join(ROOT, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format=json'], { cwd: dir, env: {} });
  rmSync(dir, { recursive: true });
  return JSON.parse(stdout.toString())
    .diagnostics.filter(({ code }) => code.startsWith('codeforge'))
    .map(({ filename }) => filename.replace('apps/worker/src/', ''))
    .toSorted();
}

test("lint refuses an import that leads up or sideways among the worker's folders", () => {
  expect(
    lintWorker({
      'agent/down.ts': "import '../run/run.ts';",
      'agent/own.ts': "import './down.ts';",
      'agent/sideways.ts': "export * from '../checkout/run-script.ts';",
      'core/root.ts': "await import('../start-worker.ts');",
      'fresh/unlisted.ts': "import '../core/retries.ts';",
      'run/inline-type.ts': "export type A = import('../agent/own.ts').A;",
      'run/type.ts': "import type { Agent } from '../agent/own.ts';",
      'workflows/steps/parent.ts': "import '../run-step.ts';",
    }),
  ).toEqual([
    'agent/sideways.ts',
    'core/root.ts',
    'fresh/unlisted.ts',
    'run/inline-type.ts',
    'run/type.ts',
    'workflows/steps/parent.ts',
  ]);
});

test('lint refuses a stage that asks again what a task is for', () => {
  expect(
    lintWorker({
      'kinds/decide-kind.ts': 'task.type;',
      'run/config.ts': 'task.config.type; step.type;',
      'run/destructured.ts': 'const { command } = run.task;',
      'run/member.ts': 'run.task.origin;',
      'run/parameter.ts': 'function f({ type }: TaskRow): void {}',
      'run/status.ts': "status === 'reviewing';",
    }),
  ).toEqual(['run/destructured.ts', 'run/member.ts', 'run/parameter.ts', 'run/status.ts']);
});
