import ipaddr from 'ipaddr.js';

/** An IPv6 address that only carries an IPv4 one is judged as that. */
function parse(address: string): ipaddr.IPv4 | ipaddr.IPv6 {
  return ipaddr.process(address.replace(/^\[(.*)\]$/, '$1').replace(/%.*/, ''));
}

export function isAddress(host: string): boolean {
  return ipaddr.isValid(host.replace(/^\[(.*)\]$/, '$1'));
}

/** Anything but ordinary public unicast: loopback, private, link-local, translated, reserved. */
export function isPrivateAddress(address: string): boolean {
  const parsed = parse(address);
  const isGlobal = parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3'));
  return !isGlobal || parsed.range() !== 'unicast';
}

/** An entry of `network.allow_private`: a host's name, `*.` and a domain, an address or a CIDR. */
export function isAllowRule(rule: string): boolean {
  return isAddress(rule) || ipaddr.isValidCIDR(rule) || /^(\*\.)?[\w-]+(\.[\w-]+)*$/.test(rule);
}

/** Whether a rule covers a host's name, or an address. */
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

/** What can be refused without asking DNS. `host` is a parsed URL's, so an address has one spelling. */
export function isPlainlyForbidden(rules: readonly string[], host: string): boolean {
  if (isAllowed(rules, host)) return false;
  if (isAddress(host)) return isPrivateAddress(host);
  const isLocalName = /(^|\.)localhost\.?$/i.test(host);
  return isLocalName && !isAllowed(rules, '127.0.0.1') && !isAllowed(rules, '::1');
}
