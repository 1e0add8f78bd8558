import type { Metrics } from '@codeforge/runtime';
import type { RequestHandler } from 'express';

/** Counts a route's requests under its pattern, so that no id gets into a label. */
export function countRequests(metrics: Metrics, pattern: string): RequestHandler {
  const path = pattern.replaceAll(/:(\w+)/g, '{$1}');
  return ({ method }, response, next) => {
    const stopTimer = metrics.requestSeconds.startTimer({ method, path });
    response.once('close', () => {
      metrics.requests.inc({ method, path, status: response.statusCode });
      // A stream lasts as long as its task, which says nothing of the gateway.
      if (!path.endsWith('/stream')) stopTimer();
    });
    next();
  };
}
