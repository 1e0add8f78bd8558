import { z } from 'zod';

export interface KeeperRequest {
  script: string;
  /** The variables of earlier commands. The keeper itself must not obey one such as `NODE_OPTIONS`. */
  env: Record<string, string>;
  tailBytes: number;
  /** Where to put a socket for each listening port. Without a sandbox, ports need no forwarding. */
  servicesDir?: string;
}

export const KeeperReport = z.object({
  exitCode: z.int(),
  output: z.string(),
  /** The variables that the script set or changed. One that it unset is null. */
  exported: z.record(z.string(), z.string().nullable()),
  hasProcesses: z.boolean(),
});
export type KeeperReport = z.infer<typeof KeeperReport>;

/**
 * Runs one set-up command inside its sandbox, and prints a report as one line. If the command leaves
 * processes behind, the keeper stays, so that the sandbox does, and offers their ports to other
 * sandboxes. It is passed to `node -e` as text, so it may use nothing outside its own body.
 */
async function keep(): Promise<void> {
  const fs = process.getBuiltinModule('node:fs');
  const net = process.getBuiltinModule('node:net');
  const { spawn } = process.getBuiltinModule('node:child_process');
  const { signals } = process.getBuiltinModule('node:os').constants;
  const { setTimeout: pause } = process.getBuiltinModule('node:timers/promises');
  const {
    script,
    env: given,
    tailBytes,
    servicesDir,
  }: KeeperRequest = JSON.parse(fs.readFileSync(0, 'utf8'));
  const env = { ...process.env, ...given };

  const read = (path: string): string => {
    try {
      return fs.readFileSync(path, 'utf8');
    } catch {
      return '';
    }
  };
  const listPids = (): string[] =>
    fs.existsSync('/proc') ? fs.readdirSync('/proc').filter(Number) : [];
  const listListeners = (file: string, host: string): [number, string][] =>
    [...read(`/proc/net/${file}`).matchAll(/^ *\d+: \w+:(\w+) \w+:\w+ 0A /gm)].map(
      ([, port = '']) => [Number.parseInt(port, 16), host],
    );
  const listPorts = (): Map<number, string> =>
    new Map([...listListeners('tcp6', 'localhost'), ...listListeners('tcp', '127.0.0.1')]);
  // The ports that are open already lead to the worker or to another sandbox.
  const [ownPids, knownPorts] = [new Set(listPids()), new Set(listPorts().keys())];

  function offerPorts(): void {
    for (const [port, host] of servicesDir ? listPorts() : []) {
      if (knownPorts.has(port)) continue;
      knownPorts.add(port);
      const server = net.createServer({ allowHalfOpen: true }, (outer) => {
        const inner = net.connect({ port, host, allowHalfOpen: true, noDelay: true });
        inner.on('error', () => outer.destroy());
        outer.on('error', () => inner.destroy());
        outer.pipe(inner).pipe(outer);
      });
      server.on('error', () => undefined).listen(`${servicesDir}/${port}`);
    }
  }

  // Without a sandbox a daemon outlives its process group. Its home identifies it.
  process.on('SIGTERM', () => {
    for (const pid of listPids().filter((one) => !ownPids.has(one))) {
      if (!read(`/proc/${pid}/environ`).split('\0').includes(`HOME=${env.HOME}`)) continue;
      try {
        process.kill(Number(pid), 'SIGKILL');
      } catch {
        // The process has exited.
      }
    }
    process.exit(143);
  });

  // The variables are printed twice, because the script may replace the trap or leave with `exit`.
  const report = `{ /usr/bin/env -0; printf '\\0'; } >&63`;
  const wrapped = `exec 2>&1 63>&3 3>&-; trap "${report}" EXIT; set -eo pipefail; eval "$1"; set -- $?; ${report}; exit $1`;
  const child = spawn('bash', ['--norc', '-c', wrapped, 'bash', script], {
    env,
    stdio: ['ignore', 'pipe', 'ignore', 'pipe'],
  });
  let output = Buffer.alloc(0);
  const printed: Buffer[] = [];
  child.stdout?.on(
    'data',
    (chunk: Buffer) => (output = Buffer.concat([output, chunk]).subarray(-tailBytes)),
  );
  child.stdio[3]?.on('data', (chunk: Buffer) => printed.push(chunk));
  const closed = new Promise((resolve) => child.on('close', resolve));
  const exitCode = await new Promise<number>((resolve) => {
    child.on('exit', (code, signal) => resolve(signal ? 128 + signals[signal] : (code ?? 1)));
    child.on('error', (error) => {
      output = Buffer.from(`${error.message}; does the PATH still hold bash?`);
      resolve(127);
    });
  });
  // A process in the background keeps the pipes open. A package manager's helpers end within moments.
  await Promise.race([closed, pause(200)]);
  const hasProcesses = (): boolean => !servicesDir || listPids().some((pid) => !ownPids.has(pid));
  for (let looks = 0; servicesDir && looks < 10 && hasProcesses(); looks++) await pause(30);

  const last = Buffer.concat(printed).toString().split('\0\0').at(-2);
  const pairs = (last?.split('\0') ?? []).map((entry) => entry.split(/=(.*)/s));
  const after: Record<string, string | undefined> = last ? Object.fromEntries(pairs) : env;
  const changed = Object.keys({ ...env, ...after }).filter(
    (name) => after[name] !== env[name] && !/^(_|PWD|OLDPWD|SHLVL)$/.test(name),
  );
  const result: KeeperReport = {
    exitCode,
    output: output.toString(),
    exported: Object.fromEntries(changed.map((name) => [name, after[name] ?? null])),
    hasProcesses: hasProcesses(),
  };
  if (result.hasProcesses) offerPorts();
  setInterval(offerPorts, 100);
  process.stdout.write(`${JSON.stringify(result)}\n`, () => result.hasProcesses || process.exit(0));
}

export const KEEPER_SCRIPT = `(${keep.toString()})()`;
