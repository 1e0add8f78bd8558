import {
  ROOT_CONTEXT,
  SpanStatusCode,
  trace,
  type Attributes,
  type Context,
} from '@opentelemetry/api';
import { parseTraceParent } from '@opentelemetry/core';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BatchSpanProcessor, TracerProvider, type SpanProcessor } from '@opentelemetry/sdk-trace';
import type { Config } from './config/schema.ts';
import { withDeadline, type Stoppable } from './timing.ts';
import { VERSION } from './version.ts';

const FLUSH_MS = 3000;

export interface Span {
  /**
   * The W3C `traceparent` value. It is stored with a row, so that the trace continues across the
   * queue.
   */
  traceparent: string;
  annotate(attributes: Attributes): void;
  /** This takes no error text, because that text may quote what a user wrote. */
  markFailed(): void;
}

export interface Tracer extends Stoppable {
  span<T>(
    name: string,
    parent: string | null | undefined,
    work: (span: Span) => Promise<T>,
  ): Promise<T>;
}

export function traceIdOf(traceparent: string | null): string | undefined {
  return traceparent?.split('-')[1];
}

function contextOf(traceparent: string | null | undefined): Context {
  const parent = traceparent ? parseTraceParent(traceparent) : null;
  return parent ? trace.setSpanContext(ROOT_CONTEXT, { ...parent, isRemote: true }) : ROOT_CONTEXT;
}

async function exportTo(endpoint: string): Promise<SpanProcessor> {
  const { OTLPTraceExporter } = await import('@opentelemetry/exporter-trace-otlp-http');
  const url = `${endpoint.replace(/\/v1\/traces$/, '')}/v1/traces`;
  return new BatchSpanProcessor({
    exporter: new OTLPTraceExporter({ url }),
    scheduledDelayMillis: 1000,
  });
}

/** Without a collector, spans still get ids, so `trace_id` ties logs and callbacks together. */
export async function startTracer({ endpoint }: Config['tracing']): Promise<Tracer> {
  const provider = new TracerProvider({
    resource: resourceFromAttributes({ 'service.name': 'codeforge', 'service.version': VERSION }),
    spanProcessors: endpoint ? [await exportTo(endpoint)] : [],
  });
  const tracer = provider.getTracer('codeforge');

  return {
    async span(name, parent, work) {
      const span = tracer.startSpan(name, {}, contextOf(parent));
      const { traceId, spanId, traceFlags } = span.spanContext();
      const markFailed = (): unknown => span.setStatus({ code: SpanStatusCode.ERROR });
      try {
        return await work({
          traceparent: `00-${traceId}-${spanId}-0${traceFlags & 1}`,
          annotate: (attributes) => span.setAttributes(attributes),
          markFailed,
        });
      } catch (error) {
        markFailed();
        throw error;
      } finally {
        span.end();
      }
    },
    stop: () => withDeadline(provider.shutdown(), FLUSH_MS, 'the collector').catch(() => undefined),
  };
}
