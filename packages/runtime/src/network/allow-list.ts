const WEB_PORTS = [80, 443];

function matches(pattern: string, host: string, port: number): boolean {
  const [, name = '', onlyPort] = /^(.*?)(?::(\d+))?$/.exec(pattern.toLowerCase()) ?? [];
  const isPortAllowed = onlyPort ? Number(onlyPort) === port : WEB_PORTS.includes(port);
  return isPortAllowed && (name.startsWith('*.') ? host.endsWith(name.slice(1)) : host === name);
}

/**
 * Patterns are `example.com`, `*.example.com` (its subdomains only), or either with `:port`. With
 * no port they stand for 80 and 443. The host is written as in a URL, so IPv6 has brackets.
 */
export function isHostAllowed(patterns: readonly string[], host: string, port: number): boolean {
  const name = host.toLowerCase().replace(/\.$/, '');
  return patterns.some((pattern) => matches(pattern, name, port));
}
