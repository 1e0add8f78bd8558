import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { caBundleVariables } from './ca-bundle.ts';
import {
  EGRESS_PORT,
  NO_PROXY_VARIABLES,
  createEgressProxy,
  proxyVariables,
  type EgressOptions,
} from './egress-proxy.ts';
import { javaVariables } from './java-options.ts';
import type { RegistryAuthority } from './registry-authority.ts';
import type { EgressBridge, Mount, Sandbox } from './sandbox.ts';

/**
 * A command's way to the allowed hosts. Give it to `sandbox.wrap` as `egress` and as one of the
 * `bridges`, and give the command its `env` and `mounts`.
 */
export interface Egress extends EgressBridge {
  env: Record<string, string>;
  mounts: Mount[];
  /**
   * Replaces the rules while commands run, and ends the connections that the new ones forbid. It
   * cannot add a loopback port or an authority to a running sandbox.
   */
  narrow(options: EgressOptions): void;
}

/** Writes the certificates that a command must trust, and lists the files for removal. */
async function writeTrustFiles(
  { pemBundle, javaTrustStore }: RegistryAuthority,
  opened: AsyncDisposableStack,
): Promise<{ pem: Mount; java: Mount }> {
  const dir = await mkdtemp(join(tmpdir(), 'codeforge-'));
  opened.defer(() => rm(dir, { recursive: true, force: true }));
  async function write(name: string, content: string | Buffer): Promise<Mount> {
    const source = join(dir, name);
    await writeFile(source, content);
    // The command may run as another user.
    await chmod(source, 0o644);
    return { source, target: `/opt/codeforge/trust/${name}` };
  }
  return {
    pem: await write('authorities.pem', pemBundle),
    java: await write('authorities.jks', javaTrustStore),
  };
}

/** Opens the egress proxy for a sandbox, unless no host is allowed. The caller closes it. */
export async function openEgress(
  sandbox: Sandbox,
  options: EgressOptions,
): Promise<Egress | undefined> {
  if (options.allowHosts.length === 0) return undefined;
  await using opening = new AsyncDisposableStack();
  const trust =
    options.registries && (await writeTrustFiles(options.registries.authority, opening));
  const proxy = createEgressProxy(options);
  const bridge = await sandbox.openBridge(proxy, EGRESS_PORT);
  opening.defer(() => bridge.close());
  const opened = opening.move();
  const egress: Egress = {
    ...bridge,
    allowHosts: options.allowHosts,
    env: {
      ...proxyVariables(bridge.url),
      ...NO_PROXY_VARIABLES,
      // Since version 2, Yarn reads only variables of its own.
      YARN_HTTP_PROXY: bridge.url,
      YARN_HTTPS_PROXY: bridge.url,
      ...javaVariables(bridge.url, trust && sandbox.locate(trust.java)),
      ...(trust && caBundleVariables(sandbox.locate(trust.pem))),
    },
    mounts: Object.values(trust ?? {}),
    narrow(narrower) {
      egress.allowHosts = narrower.allowHosts;
      proxy.narrow(narrower);
    },
    close: () => opened.disposeAsync(),
  };
  return egress;
}
