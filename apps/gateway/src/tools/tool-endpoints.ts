import type { Store } from '@codeforge/store';
import type { Endpoint } from '../http/endpoint.ts';

export function toolEndpoints(_store: Store): Endpoint[] {
  return [];
}
