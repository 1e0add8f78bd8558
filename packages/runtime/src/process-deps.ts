import type { Config } from './config/schema.ts';
import type { Logger } from './logger.ts';
import type { Metrics } from './metrics.ts';
import type { Outbound } from './network/outbound.ts';
import type { Tracer } from './tracing.ts';

/** A process creates these dependencies once, and passes them to its gateway or worker. */
export interface ProcessDeps extends Outbound {
  config: Config;
  logger: Logger;
  metrics: Metrics;
  tracer: Tracer;
}
