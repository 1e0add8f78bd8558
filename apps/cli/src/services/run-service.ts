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
  /**
   * Registers a component to be stopped at shutdown. Components stop in the reverse order of
   * registration.
   */
  own<Component extends Stoppable>(component: Component): Component;
  /** Ends the service, with an error if one is given. */
  end(error?: Error): void;
  /** This signal is aborted before the first component is stopped. */
  stopping: AbortSignal;
}

/** Starts a service, and stops all its components on a signal or if one of them fails to start. */
export async function runService(start: (host: ServiceHost) => Promise<void>): Promise<void> {
  const { config, unknownVariables, warnings } = loadConfig(process.env, process.cwd());
  const logger = createLogger(config.logging, createMask(listServerSecrets(config)));
  for (const variable of unknownVariables) logger.warn('variable names no setting', { variable });
  for (const reason of warnings) logger.warn('setting ignored', { reason });

  // On Ctrl-C both the terminal and npm send a signal, so a second signal does not force an exit.
  const ended = Promise.withResolvers<Error | undefined>();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => ended.resolve(undefined));
  // Write errors are ignored, because the shutdown must finish even after the terminal has closed.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

  const stopping = new AbortController();
  await using components = new AsyncDisposableStack();
  const own: ServiceHost['own'] = (component) =>
    components.adopt(component, () => component.stop());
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
