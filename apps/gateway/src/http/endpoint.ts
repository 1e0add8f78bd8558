import { parseExplained, type Route } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import type { Request, Response } from 'express';
import type { z } from 'zod';
import type { Caller } from './authenticate.ts';
import { parseBody } from './parse-body.ts';
import type { RateLimit } from './rate-limit.ts';
import type { RequestBody } from './request-body.ts';

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : unknown;

/** The facts about a request that are known before its route's input is parsed. */
export interface RequestContext {
  caller: Caller;
  rateLimit: RateLimit;
  unread: RequestBody;
  traceparent?: string;
}

/** A request with everything parsed but its body. */
export interface Head<R extends Route> extends RequestContext {
  params: Parsed<R['params']>;
  query: Parsed<R['query']>;
  headers: Parsed<R['headers']>;
  request: Request;
  response: Response;
}

export interface Input<R extends Route> extends Head<R> {
  body: Parsed<R['body']>;
}

/**
 * One of the responses that the route declares, or undefined if the handler wrote the response
 * itself.
 */
export type RouteResponse<R extends Route> = {
  [Status in keyof R['answers']]: R['answers'][Status] extends z.ZodType
    ? { status: Status; body: z.output<R['answers'][Status]> }
    : undefined;
}[keyof R['answers']];

export interface Endpoint {
  route: Route;
  serve(request: Request, response: Response, context: RequestContext): Promise<void>;
}

function parse(schema: z.ZodType | undefined, input: unknown, name: string): unknown {
  if (!schema) return undefined;
  const parsed = parseExplained(schema, input, name);
  if (parsed.ok) return parsed.value;
  throw new CodeForgeError('invalid_input', parsed.message, { fields: parsed.fields });
}

/**
 * An invalid path parameter gets a 404 instead of a 400, because it cannot name anything that
 * exists.
 */
function parseParams({ params }: Route, request: Request): unknown {
  const parsed = params?.safeParse(request.params);
  if (parsed?.error) throw new CodeForgeError('not_found', `${request.path} was not found`);
  return parsed?.data;
}

function withoutEmpty(values: object): object {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''));
}

type Answer = { status: number; body: unknown } | undefined;

function parseHead(
  route: Route,
  request: Request,
  response: Response,
  context: RequestContext,
): Head<Route> {
  return {
    query: route.query && parse(route.query, withoutEmpty(request.query), 'query'),
    headers: route.headers && parse(route.headers, withoutEmpty(request.headers), 'headers'),
    params: parseParams(route, request),
    ...context,
    request,
    response,
  };
}

function send(response: Response, answer: Answer): void {
  if (answer) response.status(answer.status).json(answer.body);
}

/**
 * Binds a handler to a route of the contract. The route's schemas validate the input and type the
 * response.
 */
export function implement<R extends Route, const A extends RouteResponse<R>>(
  route: R,
  handle: (input: Input<R>) => Promise<A>,
): Endpoint;
export function implement(
  route: Route,
  handle: (input: Input<Route>) => Promise<Answer>,
): Endpoint {
  return {
    route,
    async serve(request, response, context) {
      const body = route.body && (await parseBody(route, await context.unread.readSource(route)));
      send(response, await handle({ ...parseHead(route, request, response, context), body }));
    },
  };
}

/** Is like `implement`, for a handler that reads the body itself, or has something to do before that. */
export function implementFromHead<R extends Route, const A extends RouteResponse<R>>(
  route: R,
  handle: (head: Head<R>) => Promise<A>,
): Endpoint;
export function implementFromHead(
  route: Route,
  handle: (head: Head<Route>) => Promise<Answer>,
): Endpoint {
  return {
    route,
    serve: async (request, response, context) =>
      send(response, await handle(parseHead(route, request, response, context))),
  };
}
