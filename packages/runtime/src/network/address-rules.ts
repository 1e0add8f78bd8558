import ipaddr from 'ipaddr.js';

/** An IPv4-mapped IPv6 address is treated as the IPv4 address that it contains. */
function parse(address: string): ipaddr.IPv4 | ipaddr.IPv6 {
  return ipaddr.process(address.replace(/^\[(.*)\]$/, '$1').replace(/%.*/, ''));
}

export function isAddress(host: string): boolean {
  return ipaddr.isValid(host.replace(/^\[(.*)\]$/, '$1'));
}

/**
 * Every address except public unicast counts as private: loopback, private, link-local, translated
 * and reserved ranges.
 */
export function isPrivateAddress(address: string): boolean {
  const parsed = parse(address);
  const isGlobal = parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3'));
  return !isGlobal || parsed.range() !== 'unicast';
}

/**
 * Checks an entry of `network.allow_private`, which must be a host name, `*.domain`, an address or
 * a CIDR.
 */
export function isAllowRule(rule: string): boolean {
  return isAddress(rule) || ipaddr.isValidCIDR(rule) || /^(\*\.)?[\w-]+(\.[\w-]+)*$/.test(rule);
}

/** Returns true if any rule matches the host name or address. */
export function isAllowed(rules: readonly string[], host: string): boolean {
  if (!isAddress(host)) {
    const name = host.toLowerCase().replace(/\.$/, '');
    return rules.some((rule) =>
      rule.startsWith('*.')
        ? name.endsWith(rule.slice(1).toLowerCase())
        : name === rule.toLowerCase(),
    );
  }
  const address = parse(host);
  return rules.some((rule) => {
    if (isAddress(rule)) return parse(rule).toString() === address.toString();
    const range = ipaddr.isValidCIDR(rule) && ipaddr.parseCIDR(rule);
    return range && range[0].kind() === address.kind() && address.match(range);
  });
}

/**
 * Returns true if a host can be rejected without a DNS lookup. `host` must come from a parsed URL,
 * so that addresses are normalized.
 */
export function isPlainlyForbidden(rules: readonly string[], host: string): boolean {
  if (isAllowed(rules, host)) return false;
  if (isAddress(host)) return isPrivateAddress(host);
  const isLocalName = /(^|\.)localhost\.?$/i.test(host);
  return isLocalName && !isAllowed(rules, '127.0.0.1') && !isAllowed(rules, '::1');
}
