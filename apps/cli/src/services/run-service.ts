import {
  Metrics,
  createLogger,
  createMask,
  createOutbound,
  listServerSecrets,
  loadConfig,
  startTracer,
  type ProcessDeps,
  type Stoppable,
} from '@codeforge/runtime';

export interface ServiceHost extends ProcessDeps {
  /** Has a part stopped at the end. Deps stop in the reverse of the order that they were given in. */
  own<Part extends Stoppable>(part: Part): Part;
  /** Ends the service, with an error if one is given. */
  end(error?: Error): void;
  /** Aborted before the first part is stopped. */
  stopping: AbortSignal;
}

/** Starts a service, and stops all of it on a signal or when a part of it fails to start. */
export async function runService(start: (host: ServiceHost) => Promise<void>): Promise<void> {
  const { config, unknownVariables } = loadConfig(process.env, process.cwd());
  const logger = createLogger(config.logging, createMask(listServerSecrets(config)));
  for (const variable of unknownVariables) logger.warn('variable names no setting', { variable });

  // On Ctrl-C both the terminal and npm send a signal, so a second one is not a sign of impatience.
  const ended = Promise.withResolvers<Error | undefined>();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => ended.resolve(undefined));
  // When the terminal has closed, there is still a shutdown to finish.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

  const stopping = new AbortController();
  await using deps = new AsyncDisposableStack();
  const own: ServiceHost['own'] = (part) => deps.adopt(part, () => part.stop());
  await start({
    ...createOutbound(config),
    config,
    logger,
    metrics: new Metrics(),
    tracer: own(await startTracer(config.tracing)),
    own,
    end: ended.resolve,
    stopping: stopping.signal,
  });
  const failure = await ended.promise;
  stopping.abort();
  logger.info('stopping');
  if (failure) throw failure;
}
