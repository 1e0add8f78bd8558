import { parseExplained, type Route } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import type { Request, Response } from 'express';
import type { z } from 'zod';
import type { Caller } from './authenticate.ts';
import { readDocument } from './read-body.ts';

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : unknown;

/** What is known of a request before its route's own part of it is read. */
export interface Origin {
  caller: Caller;
  traceparent?: string;
}

export interface Input<R extends Route> extends Origin {
  params: Parsed<R['params']>;
  query: Parsed<R['query']>;
  headers: Parsed<R['headers']>;
  body: Parsed<R['body']>;
  request: Request;
  response: Response;
}

/** One of the answers that the route declares, or nothing if the handler wrote the response. */
export type Answer<R extends Route> = {
  [Status in keyof R['answers']]: R['answers'][Status] extends z.ZodType
    ? { status: Status; body: z.output<R['answers'][Status]> }
    : undefined;
}[keyof R['answers']];

export interface Endpoint {
  route: Route;
  serve(request: Request, response: Response, origin: Origin): Promise<void>;
}

function parse(schema: z.ZodType | undefined, input: unknown, name: string): unknown {
  if (!schema) return undefined;
  const parsed = parseExplained(schema, input, name);
  if (parsed.ok) return parsed.value;
  throw new CodeForgeError('invalid_input', parsed.message, { fields: parsed.fields });
}

/** A path that cannot name anything names nothing that exists. */
function parseParams({ params }: Route, request: Request): unknown {
  const parsed = params?.safeParse(request.params);
  if (parsed?.error) throw new CodeForgeError('not_found', `${request.path} was not found`);
  return parsed?.data;
}

function withoutEmpty(values: object): object {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''));
}

/** Ties a handler to a route of the contract, which checks its input and types its answer. */
export function implement<R extends Route, const A extends Answer<R>>(
  route: R,
  handle: (input: Input<R>) => Promise<A>,
): Endpoint;
export function implement(
  route: Route,
  handle: (input: Input<Route>) => Promise<{ status: number; body: unknown } | undefined>,
): Endpoint {
  return {
    route,
    async serve(request, response, origin) {
      const answer = await handle({
        body:
          route.body &&
          parse(route.body, await readDocument(request, response, route.takesYaml), 'body'),
        query: route.query && parse(route.query, withoutEmpty(request.query), 'query'),
        headers: route.headers && parse(route.headers, withoutEmpty(request.headers), 'headers'),
        params: parseParams(route, request),
        ...origin,
        request,
        response,
      });
      if (answer) response.status(answer.status).json(answer.body);
    },
  };
}
