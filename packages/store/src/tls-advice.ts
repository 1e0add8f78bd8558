import { findSystemCode, nameSetting } from '@codeforge/runtime';

const UNKNOWN_AUTHORITY = /SELF_SIGNED_CERT|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/;

/** Returns a sentence to append to an error's message if no known authority signed the server's certificate. */
export function adviseOnTls(error: unknown): string {
  return UNKNOWN_AUTHORITY.test(findSystemCode(error) ?? '')
    ? `. To trust a private authority, set ${nameSetting('network.ca_file')}`
    : '';
}
