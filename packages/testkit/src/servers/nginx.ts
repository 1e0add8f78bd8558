import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Stoppable } from '@codeforge/runtime';
import { execa } from 'execa';
import which from 'which';
import { SYSTEM_PATH, scratchDir } from '../scratch.ts';
import { CHECKOUT } from '../stack/product-process.ts';
import { waitFor } from '../wait-for.ts';
import { findSteadyPort } from './steady-port.ts';

/** Names the gateways that nginx tried for a request. The last one answered. */
export const UPSTREAM_HEADER = 'x-upstream';

const TEMP_KINDS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

export function findNginx(): string | undefined {
  return which.sync('nginx', { path: `${SYSTEM_PATH}:/usr/sbin`, nothrow: true }) ?? undefined;
}

function configure(port: number, gatewayPorts: number[]): string {
  return `
daemon off;
master_process off;
pid nginx.pid;
error_log stderr crit;
events { worker_connections 2048; }
http {
  access_log off;
  ${TEMP_KINDS.map((kind) => `${kind}_temp_path ${kind};`).join('\n')}
  upstream gateways {
    ${gatewayPorts.map((each) => `server 127.0.0.1:${each} max_fails=0;`).join('\n')}
    keepalive 16;
  }
  server {
    listen 127.0.0.1:${port};
    add_header ${UPSTREAM_HEADER} $upstream_addr always;
    location / { include "${join(CHECKOUT, 'deploy/nginx/proxy.conf')}"; }
  }
}`;
}

/** A load balancer with the settings that we ship. */
export async function startNginx(gatewayPorts: number[]): Promise<Stoppable & { url: string }> {
  const program = findNginx();
  if (!program) throw new Error('nginx is missing; install it, as with `apt install nginx-light`');
  const dir = scratchDir('nginx');
  const port = await findSteadyPort();
  await writeFile(join(dir, 'nginx.conf'), configure(port, gatewayPorts));
  const server = execa(program, ['-p', dir, '-c', 'nginx.conf', '-e', 'stderr'], {
    extendEnv: false,
    reject: false,
  });
  const url = `http://127.0.0.1:${port}`;
  await Promise.race([
    waitFor('nginx to start', () => fetch(url, { method: 'HEAD' }).catch(() => undefined)),
    server.then(({ stderr }) => Promise.reject(new Error(`nginx exited: ${stderr}`))),
  ]);
  return {
    url,
    async stop() {
      server.kill();
      await server;
    },
  };
}
