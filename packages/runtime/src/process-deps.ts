import type { Config } from './config/schema.ts';
import type { Logger } from './logger.ts';
import type { Metrics } from './metrics.ts';
import type { Outbound } from './network/outbound.ts';
import type { Tracer } from './tracing.ts';

/** What a process makes once, and gives to the gateway or the worker that it runs. */
export interface ProcessDeps extends Outbound {
  config: Config;
  logger: Logger;
  metrics: Metrics;
  tracer: Tracer;
}
