import type { Metrics } from '@codeforge/runtime';
import type { RequestHandler } from 'express';

/** Counts requests by their route's pattern, so that no id ends up in a metric's label. */
export function countRequests(metrics: Metrics, pattern: string): RequestHandler {
  const path = pattern.replaceAll(/:(\w+)/g, '{$1}');
  return ({ method }, response, next) => {
    const stopTimer = metrics.requestSeconds.startTimer({ method, path });
    response.once('close', () => {
      metrics.requests.inc({ method, path, status: response.statusCode });
      // A stream is not timed, because it lasts as long as its task and says nothing about the
      // gateway's speed.
      if (!path.endsWith('/stream')) stopTimer();
    });
    next();
  };
}
