import type { Command } from '../process/run-process.ts';
import type { Mount } from './sandbox.ts';

/** The worker's own Node, which every sandbox has. */
export const NODE: Mount = { source: process.execPath, target: '/opt/codeforge/bin/node' };

/** A loopback port inside, and the socket to which it leads. */
export interface PortForward {
  port: number;
  socket: string;
  /** The socket is a proxy's, and this is the `host:port` to ask it for. */
  tunnelTo?: string;
}

interface Launch {
  argv: Command['argv'];
  forwards: PortForward[];
}

/**
 * The first process of a run. It forwards loopback ports to Unix sockets, starts the command, and
 * stops it if the worker dies. It is passed to `node -e` as text, so it may use nothing outside
 * its own body.
 */
async function launch({ argv: [file, ...args], forwards }: Launch): Promise<void> {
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

  /** A CLI whose worker has died may die too suddenly to end its commands. They have the run's own home. */
  function endStrays(): void {
    const fs = process.getBuiltinModule('node:fs');
    // A user may have named another home, which other processes share.
    const { resolve } = process.getBuiltinModule('node:path');
    if (!['../home', '../../home'].some((home) => env.HOME === resolve(home))) return;
    for (const pid of fs.existsSync('/proc') ? fs.readdirSync('/proc').filter(Number) : []) {
      try {
        const variables = fs.readFileSync(`/proc/${pid}/environ`, 'utf8').split('\0');
        if (variables.includes(`HOME=${env.HOME}`)) process.kill(Number(pid), 'SIGKILL');
      } catch {
        // It has ended, or is another user's.
      }
    }
  }

  const child = spawn(file, args, { stdio: 'inherit', env });
  child.on('exit', (code, signal) => {
    if (process.ppid !== worker) endStrays();
    process.exit(signal ? 128 + signals[signal] : code);
  });
  child.on('error', (error) => {
    console.error(error.message);
    process.exit(127);
  });
  // The whole group gets the signal. Staying lets the command end its own children first.
  process.on('SIGTERM', () => undefined);

  let checksSinceOrphaned = 0;
  setInterval(() => {
    if (process.ppid !== worker) child.kill(checksSinceOrphaned++ < 8 ? 'SIGTERM' : 'SIGKILL');
  }, 250);
}

/**
 * The environment travels packed, and only the command gets it. A user may have chosen it, and
 * bubblewrap, which starts outside the sandbox, would obey a variable such as `LD_PRELOAD`.
 */
export function withLauncher(
  nodePath: string,
  { argv, env, cwd }: Command,
  forwards: Launch['forwards'],
): Command {
  const script = `(${launch.toString()})(JSON.parse(process.argv[1]))`;
  return {
    argv: [nodePath, '-e', script, JSON.stringify({ argv, forwards })],
    env: { LAUNCH_ENV: JSON.stringify(env) },
    cwd,
  };
}
