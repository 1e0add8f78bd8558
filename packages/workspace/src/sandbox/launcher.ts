import type { Command } from '../process/run-process.ts';
import type { Mount } from './sandbox.ts';

/** The worker's own Node, which every sandbox has. */
export const NODE: Mount = { source: process.execPath, target: '/opt/codeforge/bin/node' };

/** Names the home that is the run's own, where `HOME` is an environment's. `launch` spells it out. */
export const RUN_HOME_VARIABLE = 'AGENT_RUN_HOME';

/** A loopback port inside, and the socket to which it leads. */
export interface PortForward {
  port: number;
  socket: string;
  /** If set, the socket leads to a proxy, and this is the `host:port` to CONNECT to. */
  tunnelTo?: string;
}

interface Launch {
  argv: Command['argv'];
  forwards: PortForward[];
  awaitsArguments?: boolean;
  /** A folder of sockets that are named after the ports to which they lead. */
  servicesDir?: string;
}

/** What a waiting launcher adds to its command. It arrives on stdin, ahead of the command's input. */
export interface LateArguments {
  args: string[];
  env: Record<string, string>;
  /** Files to write first, by their paths under the run's home. The command's own user then owns them. */
  files?: Record<string, string>;
}

/** Writes late arguments as the launcher reads them: their length in four bytes, and then JSON. */
export function packLateArguments({ args, env, files }: LateArguments): Buffer {
  const json = Buffer.from(JSON.stringify({ args, env, files }));
  const length = Buffer.alloc(4);
  length.writeUInt32BE(json.length);
  return Buffer.concat([length, json]);
}

/**
 * The first process of a run. It forwards loopback ports to Unix sockets, starts the command, and
 * stops it if the worker dies. It is passed to `node -e` as text, so it may use nothing outside
 * its own body.
 */
async function launch({
  argv: [file, ...args],
  forwards,
  awaitsArguments,
  servicesDir,
}: Launch): Promise<void> {
  const fs = process.getBuiltinModule('node:fs');
  const path = process.getBuiltinModule('node:path');
  const net = process.getBuiltinModule('node:net');
  const { spawn } = process.getBuiltinModule('node:child_process');
  const { signals } = process.getBuiltinModule('node:os').constants;

  function open({ port, socket, tunnelTo }: PortForward, host = '127.0.0.1'): Promise<unknown> {
    const forward = net.createServer({ noDelay: true, allowHalfOpen: true }, (inner) => {
      const outer = net.connect({ path: socket, allowHalfOpen: true });
      inner.on('error', () => outer.destroy());
      outer.on('error', () => inner.destroy());
      if (!tunnelTo) return void inner.pipe(outer).pipe(inner);
      process
        .getBuiltinModule('node:http')
        .request({ createConnection: () => outer, method: 'CONNECT', path: tunnelTo })
        .on('error', () => inner.destroy())
        .on('connect', ({ statusCode }, _, head) => {
          if (statusCode !== 200) return void inner.resetAndDestroy();
          inner.write(head);
          inner.pipe(outer).pipe(inner);
        })
        .end();
    });
    return new Promise<unknown>((resolve) =>
      forward.on('error', resolve).listen(port, host, () => resolve(port)),
    );
  }
  for (const forward of forwards) await open(forward);

  // A process from set-up may begin to listen at any time.
  const services = new Set<string>();
  async function openServices(dir: string): Promise<void> {
    for (const name of fs
      .readdirSync(dir)
      .filter((one) => /^[1-9]\d{3,4}$/.test(one) && Number(one) < 2 ** 16 && !services.has(one))) {
      services.add(name);
      for (const host of ['127.0.0.1', '::1'])
        await open({ port: Number(name), socket: `${dir}/${name}` }, host);
    }
  }
  if (servicesDir) {
    await openServices(servicesDir);
    setInterval(() => void openServices(servicesDir).catch(() => undefined), 100);
  }

  const env: NodeJS.ProcessEnv = JSON.parse(process.env.LAUNCH_ENV ?? '{}');
  const worker = process.ppid;
  const homeVariable = env.AGENT_RUN_HOME ? 'AGENT_RUN_HOME' : 'HOME';

  /** Reads exactly `bytes`, because the rest of stdin is the command's. At EOF, nothing is run. */
  function readExactly(bytes: number): Buffer {
    const buffer = Buffer.alloc(bytes);
    for (let at = 0; at < bytes;)
      at += fs.readSync(0, buffer, at, bytes - at, null) || process.exit(0);
    return buffer;
  }
  if (awaitsArguments) {
    const late: LateArguments = JSON.parse(readExactly(readExactly(4).readUInt32BE()).toString());
    args.push(...late.args);
    Object.assign(env, late.env);
    for (const [name, text] of Object.entries(late.files ?? {})) {
      fs.mkdirSync(path.dirname(`${env[homeVariable]}/${name}`), { recursive: true });
      fs.writeFileSync(`${env[homeVariable]}/${name}`, text);
    }
  }

  /**
   * Kills the processes that a CLI left behind when its worker died. Their home identifies them.
   */
  function killOrphans(): void {
    // A user may have named another home, which other processes share.
    if (!['../home', '../../home'].some((home) => env[homeVariable] === path.resolve(home))) return;
    for (const pid of fs.existsSync('/proc') ? fs.readdirSync('/proc').filter(Number) : []) {
      try {
        const variables = fs.readFileSync(`/proc/${pid}/environ`, 'utf8').split('\0');
        if (variables.includes(`${homeVariable}=${env[homeVariable]}`))
          process.kill(Number(pid), 'SIGKILL');
      } catch {
        // The process has exited, or belongs to another user.
      }
    }
  }

  const child = spawn(file, args, { stdio: 'inherit', env });
  child.on('exit', (code, signal) => {
    if (process.ppid !== worker) killOrphans();
    process.exit(signal ? 128 + signals[signal] : code);
  });
  child.on('error', (error) => {
    console.error(error.message);
    process.exit(127);
  });
  // The whole group gets SIGTERM. The launcher ignores it, so the command can end its children
  // first.
  process.on('SIGTERM', () => undefined);

  let checksSinceOrphaned = 0;
  setInterval(() => {
    if (process.ppid !== worker) child.kill(checksSinceOrphaned++ < 8 ? 'SIGTERM' : 'SIGKILL');
  }, 250);
}

/**
 * Wraps a command in the launcher. The environment is packed into one variable, and only the
 * command gets it unpacked: a user may have chosen it, and bubblewrap, which starts outside the
 * sandbox, would obey a variable such as `LD_PRELOAD`.
 */
export function withLauncher(
  nodePath: string,
  { argv, env, cwd }: Command,
  options: Omit<Launch, 'argv'>,
): Command {
  const script = `(${launch.toString()})(JSON.parse(process.argv[1]))`;
  return {
    argv: [nodePath, '-e', script, JSON.stringify({ argv, ...options })],
    env: { LAUNCH_ENV: JSON.stringify(env) },
    cwd,
  };
}
