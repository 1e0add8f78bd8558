import type { Command } from '../process/run-process.ts';
import type { Mount } from './sandbox.ts';

/** The worker's own Node, which every sandbox has. */
export const NODE: Mount = { source: process.execPath, target: '/opt/codeforge/bin/node' };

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
  awaitsArguments: boolean;
}

/** What a waiting launcher adds to its command. It arrives on stdin, ahead of the command's input. */
export interface LateArguments {
  args: string[];
  env: Record<string, string>;
  /** Files to write first, by their paths under `HOME`. The command's own user then owns them. */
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
async function launch({ argv: [file, ...args], forwards, awaitsArguments }: Launch): Promise<void> {
  const fs = process.getBuiltinModule('node:fs');
  const path = process.getBuiltinModule('node:path');
  const net = process.getBuiltinModule('node:net');
  const { spawn } = process.getBuiltinModule('node:child_process');
  const { signals } = process.getBuiltinModule('node:os').constants;

  for (const { port, socket, tunnelTo } of forwards) {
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
    await new Promise<void>((resolve) => forward.listen(port, '127.0.0.1', resolve));
  }

  const env: NodeJS.ProcessEnv = JSON.parse(process.env.LAUNCH_ENV ?? '{}');
  const worker = process.ppid;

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
      fs.mkdirSync(path.dirname(`${env.HOME}/${name}`), { recursive: true });
      fs.writeFileSync(`${env.HOME}/${name}`, text);
    }
  }

  /**
   * Kills the processes that a CLI left behind when its worker died. Their `HOME` identifies them.
   */
  function killOrphans(): void {
    // A user may have named another home, which other processes share.
    if (!['../home', '../../home'].some((home) => env.HOME === path.resolve(home))) return;
    for (const pid of fs.existsSync('/proc') ? fs.readdirSync('/proc').filter(Number) : []) {
      try {
        const variables = fs.readFileSync(`/proc/${pid}/environ`, 'utf8').split('\0');
        if (variables.includes(`HOME=${env.HOME}`)) process.kill(Number(pid), 'SIGKILL');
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
  forwards: Launch['forwards'],
  awaitsArguments = false,
): Command {
  const script = `(${launch.toString()})(JSON.parse(process.argv[1]))`;
  return {
    argv: [nodePath, '-e', script, JSON.stringify({ argv, forwards, awaitsArguments })],
    env: { LAUNCH_ENV: JSON.stringify(env) },
    cwd,
  };
}
