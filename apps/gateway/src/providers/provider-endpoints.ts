import type { Config } from '@codeforge/runtime';
import type { Store } from '@codeforge/store';
import type { Endpoint } from '../http/endpoint.ts';

export function providerEndpoints(_parts: {
  store: Store;
  config: Config;
  fetch: typeof fetch;
}): Endpoint[] {
  return [];
}
