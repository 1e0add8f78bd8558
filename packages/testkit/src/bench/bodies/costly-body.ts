import type { Route } from '@codeforge/contract';

export const KB = 1024;
export const MB = KB * KB;

export interface Payload {
  body: string | Buffer;
  headers?: Record<string, string>;
}

/** One request of the `bodies` measure. Its payload is built when it is sent. */
export interface CostlyBody {
  route: Route;
  what: string;
  build(): Payload;
  /** The value for the `:name` in the route's path, if it is not the usual one. */
  name?: string;
  /** The measure fails if such a body is refused, because the work behind it would be missed. */
  isValid?: boolean;
}

export function asJson(value: unknown): Payload {
  return { body: JSON.stringify(value), headers: { 'content-type': 'application/json' } };
}

export function asYaml(body: string): Payload {
  return { body, headers: { 'content-type': 'application/yaml' } };
}

/** Repeats a text as often as it fits in a length. */
export function fill(unit: string, length: number): string {
  return unit.repeat(Math.floor(length / unit.length));
}

export function times<Item>(count: number, create: (n: number) => Item): Item[] {
  return Array.from({ length: count }, (_, n) => create(n));
}

export function keyed<Value>(count: number, value: Value): Record<string, Value> {
  return Object.fromEntries(times(count, (n) => [`k${n}`, value]));
}
