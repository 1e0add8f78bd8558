import { routes, type Route } from '@codeforge/contract';
import {
  bounded,
  measureJson,
  parseDocument,
  type DocumentSource,
} from '@codeforge/runtime/basics';
import type { z } from 'zod';

/** JSON within these sizes takes a few milliseconds at most, whatever it holds. */
const CHEAP = { characters: 128 * 1024, values: 300 };

export type BodyOf<R extends Route> = R['body'] extends z.ZodType ? z.output<R['body']> : unknown;

/** A schema cannot be sent to the helper process, so the route is looked up there. */
export function parseBodyAt(
  { method, path }: Pick<Route, 'method' | 'path'>,
  source: DocumentSource,
): unknown {
  const route = Object.values<Route>(routes).find(
    (one) => one.method === method && one.path === path,
  );
  return route?.body && parseDocument(source, route.body);
}

const parseBodyBounded = bounded(import.meta.url, parseBodyAt, {
  field: 'body',
  problem: 'takes too much time or memory to read',
});

/** Parses and validates a route's body. Only one of the usual size is parsed on the event loop. */
export function parseBody<R extends Route>(route: R, source: DocumentSource): Promise<BodyOf<R>>;
export async function parseBody(
  { method, path, body }: Route,
  source: DocumentSource,
): Promise<unknown> {
  const { text, isYaml } = source;
  const isCheap =
    !isYaml &&
    text.length <= CHEAP.characters &&
    measureJson(text, CHEAP.values).values <= CHEAP.values;
  return isCheap ? body && parseDocument(source, body) : parseBodyBounded({ method, path }, source);
}
