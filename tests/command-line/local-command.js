import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { variableName } from '@codeforge/runtime';
import { CHECKOUT, GIT_ENV, cleanEnv, scratchDir } from '@codeforge/testkit';

export const MAIN = join(CHECKOUT, 'apps/cli/src/main.ts');

/** An environment that inherits nothing, with a temporary folder of its own. */
export function environment(settings, extra) {
  const variables = Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [variableName(key), String(value)]);
  return cleanEnv({
    TMPDIR: scratchDir('tmp'),
    NODE_COMPILE_CACHE: join(process.env.TEST_SCRATCH, 'compile-cache'),
    ...Object.fromEntries(variables),
    ...extra,
  });
}

/** Runs a program. Unlike `ProductProcess`, it keeps stdout and stderr separate. */
export function start([file, ...args], { cwd = scratchDir('cwd'), env }) {
  const child = spawn(file, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output))
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return Object.assign(
    once(child, 'close').then(([code]) => ({ code, ...output })),
    { child },
  );
}

export const codeforge = (args, options) => start([process.execPath, MAIN, ...args], options);

export class WorkingTree {
  /** If files are given, creates a repository with them in its first commit. */
  constructor(files, dir = scratchDir('tree')) {
    this.dir = dir;
    if (files === undefined) return;
    this.git('init', '-q', '-b', 'main');
    if (Object.keys(files).length > 0) this.commit(files);
  }

  git(...args) {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    const options = { cwd: this.dir, env: GIT_ENV, stdio: 'pipe', encoding: 'utf8' };
    return execFileSync('git', [...identity, ...args], options).trim();
  }

  write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.dir, path)), { recursive: true });
      writeFileSync(join(this.dir, path), text);
    }
    return this;
  }

  commit(files, message = 'A commit') {
    this.write(files).git('add', '--all');
    this.git('commit', '-qm', message);
    return this.git('rev-parse', 'HEAD');
  }

  /** A value that changes after any write, even one that only touches a file in `.git`. */
  fingerprint() {
    return ['.', ...readdirSync(this.dir, { recursive: true, encoding: 'utf8' })].map(
      (path) => `${path} ${lstatSync(join(this.dir, path), { bigint: true }).ctimeNs}`,
    );
  }
}
