import type { Config } from '@codeforge/runtime';
import type { Endpoint } from '../http/endpoint.ts';

export function docsEndpoints(_config: Config): Endpoint[] {
  return [];
}
