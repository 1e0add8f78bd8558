import {
  EGRESS_PORT,
  NO_PROXY_VARIABLES,
  createEgressProxy,
  proxyVariables,
  type EgressOptions,
} from './egress-proxy.ts';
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
   * cannot add a loopback port to a running sandbox.
   */
  narrow(options: EgressOptions): void;
}

/** Opens the egress proxy for a sandbox, unless no host is allowed. The caller closes it. */
export async function openEgress(
  sandbox: Sandbox,
  options: EgressOptions,
): Promise<Egress | undefined> {
  if (options.allowHosts.length === 0) return undefined;
  const proxy = createEgressProxy(options);
  const bridge = await sandbox.openBridge(proxy, EGRESS_PORT);
  const egress: Egress = {
    ...bridge,
    allowHosts: options.allowHosts,
    env: { ...proxyVariables(bridge.url), ...NO_PROXY_VARIABLES },
    mounts: [],
    narrow(narrower) {
      egress.allowHosts = narrower.allowHosts;
      proxy.narrow(narrower);
    },
  };
  return egress;
}
