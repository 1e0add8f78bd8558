import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { Refusal, type ForgeState } from './forge-state.ts';

export function injectFaults(state: ForgeState): RequestHandler {
  return (request, response, next) => {
    const call = `${request.method} ${request.path}`;
    state.requests.push(call);
    const fault = state.faults.find(({ match, times = 1 }) => times > 0 && match.test(call));
    if (!fault) return next();
    fault.times = (fault.times ?? 1) - 1;
    fault.onHit?.();
    const fail = (): Response =>
      response
        .status(fault.status)
        .set(fault.headers ?? {})
        .type('json')
        .send('{"message":"injected fault"}');
    if (!fault.isStored) return fail();
    response.json = fail;
    return next();
  };
}

export function holdAnswers(state: ForgeState): RequestHandler {
  return ({ method, path }, response, next) => {
    const hold = state.holds.find(({ match }) => match.test(`${method} ${path}`));
    if (hold) {
      const end = response.end.bind(response);
      response.end = (...args: unknown[]) => {
        void hold.until().finally(() => Reflect.apply(end, response, args));
        return response;
      };
    }
    next();
  };
}

export function timeAnswers(state: ForgeState): RequestHandler {
  return (_request, response, next) => {
    const startMs = performance.now();
    const end = response.end.bind(response);
    response.end = (...args: unknown[]) => {
      state.apiTimes.push({ startMs, endMs: performance.now() });
      return Reflect.apply(end, response, args);
    };
    next();
  };
}

export function answerRefusals(state: ForgeState): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    if (error instanceof Refusal) return response.status(error.status).json(error.body);
    state.violations.push(`${request.method} ${request.path}: ${String(error)}`);
    return response.status(400).json({ message: String(error) });
  };
}

/** Sends one page of a list, with the headers by which both forges point to the next. */
export function sendPage(
  request: Request,
  response: Response,
  items: object[],
  defaultSize: number,
  wrap = (page: object[]): object => page,
): void {
  const size = Math.min(Number(request.query.per_page ?? defaultSize), 100);
  const page = Number(request.query.page ?? 1);
  if (page * size < items.length) {
    const next = new URL(request.originalUrl, `${request.protocol}://${request.get('host')}`);
    next.searchParams.set('page', String(page + 1));
    response.set({ link: `<${next.href}>; rel="next"`, 'x-next-page': String(page + 1) });
  }
  response.set('x-page', String(page)).json(wrap(items.slice((page - 1) * size, page * size)));
}
