import type { AfterEditReport, HookSettings } from './hook-protocol.ts';

/**
 * Runs the `after_edit` commands on some files, until one fails. This is part of the hook, so it
 * may use nothing outside its own body.
 */
export async function runAfterEdit(
  settings: HookSettings,
  paths: string[],
): Promise<AfterEditReport> {
  const fs = process.getBuiltinModule('node:fs');
  const { spawn } = process.getBuiltinModule('node:child_process');
  const { hash } = process.getBuiltinModule('node:crypto');
  const { signals } = process.getBuiltinModule('node:os').constants;
  const { setTimeout: sleep } = process.getBuiltinModule('node:timers/promises');
  const { root, commands, stampFile, timeLimitSeconds, outputCharacters } = settings;
  const limitMs = timeLimitSeconds * 1000;

  /** Tool calls may run side by side, and two formatters on one file could empty it. */
  async function takeLock(lock: string): Promise<void> {
    for (;;) {
      try {
        return fs.writeFileSync(lock, '', { flag: 'wx' });
      } catch (error) {
        if (!(error instanceof Error && 'code' in error && error.code === 'EEXIST')) throw error;
        const takenAtMs = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
        // A lock that is older than the time limit is that of a hook which was killed.
        if (Date.now() - takenAtMs > limitMs + 5000) fs.rmSync(lock, { force: true });
        await sleep(50);
      }
    }
  }

  function run(
    command: string,
    timeLeftMs: number,
  ): Promise<{ exitCode?: number; output: string }> {
    const { CODEFORGE_NODE_OPTIONS: nodeOptions, ...env } = process.env;
    // After "./", no file's name can be read as an option.
    const args = ['--norc', '-eo', 'pipefail', '-c', `exec 2>&1; ${command}`, 'after_edit'];
    const child = spawn('bash', [...args, ...paths.map((path) => `./${path}`)], {
      cwd: root,
      env: { ...env, NODE_OPTIONS: nodeOptions || undefined },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
    const streams = [child.stdout, child.stderr];
    let output = '';
    for (const stream of streams)
      stream.setEncoding('utf8').on('data', (text: string) => {
        output = (output + text).slice(-outputCharacters);
      });
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      if (child.pid) process.kill(-child.pid, 'SIGKILL');
    }, timeLeftMs);
    child.on('exit', () => {
      clearTimeout(timer);
      // A server that the command started, such as a formatter's daemon, may keep the pipes open.
      setTimeout(() => streams.forEach((stream) => stream.destroy()), 500).unref();
    });
    return new Promise<{ exitCode?: number; output: string }>((resolve, reject) => {
      child.on('error', reject).on('close', (code, signal) => {
        const exitCode = signal ? 128 + signals[signal] : (code ?? 1);
        resolve({ exitCode: isLate ? undefined : exitCode, output });
      });
    }).finally(() => clearTimeout(timer));
  }

  async function findFailure(): Promise<AfterEditReport['failure']> {
    const deadline = Date.now() + limitMs;
    for (const [commandIndex, command] of commands.entries()) {
      const result = await run(command, deadline - Date.now());
      if (result.exitCode !== 0) return { commandIndex, ...result };
    }
    return undefined;
  }

  /** Some formatters write a file even if they change nothing, so a small file's content counts. */
  function fingerprint(path: string): string | number | undefined {
    const stats = fs.statSync(`${root}/${path}`, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > 2 ** 20) return stats?.mtimeMs;
    return hash('sha256', fs.readFileSync(`${root}/${path}`));
  }

  const lock = `${stampFile}.lock`;
  await takeLock(lock);
  try {
    const before = paths.map(fingerprint);
    const failure = await findFailure();
    return {
      failure,
      rewritten: paths.filter((path, index) => fingerprint(path) !== before[index]),
    };
  } finally {
    fs.writeFileSync(stampFile, 'checked');
    fs.rmSync(lock, { force: true });
  }
}
