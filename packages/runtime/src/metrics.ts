import { Counter, Gauge, Histogram, Registry, collectDefaultMetrics } from 'prom-client';

const RUN_BUCKETS_SECONDS = [1, 5, 15, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200, 21_600];

/** One process's metrics. No label may hold an id, or anything else that a user can choose. */
export class Metrics {
  readonly registry = new Registry();

  readonly tasks = this.#counter('tasks_total', 'Iterations that ended', ['status']);
  readonly runSeconds = new Histogram({
    ...this.#named('tasks_duration_seconds', 'How long agent runs took, checkout included'),
    buckets: RUN_BUCKETS_SECONDS,
  });
  readonly tasksInProgress = this.#gauge('tasks_in_progress', 'Tasks that any worker holds');
  readonly queueDepth = this.#gauge('queue_depth', 'Tasks that wait for any worker');
  readonly tasksStartable = this.#gauge(
    'tasks_startable',
    'Waiting tasks that no pause, cap or backoff holds back',
  );
  readonly oldestStartableSeconds = this.#gauge(
    'tasks_oldest_startable_seconds',
    'How long the oldest of those has waited',
  );
  readonly slotsWanted = this.#gauge('slots_wanted', 'Tasks in progress, and startable ones');
  readonly workersLive = this.#gauge('workers_live', 'Worker processes that report');
  readonly workersOut = this.#gauge('workers_out', 'Live workers that take no task', ['kind']);
  readonly tasksWaiting = this.#gauge('tasks_waiting', 'Tasks that trouble holds up', ['reason']);
  readonly oldestWaitSeconds = this.#gauge(
    'tasks_oldest_wait_seconds',
    'How long the oldest of those has waited',
    ['reason'],
  );
  readonly breakersHolding = this.#gauge(
    'breakers_holding',
    "Model keys whose tasks wait for their endpoint's recovery",
    ['endpoint'],
  );
  readonly tasksFailedRecently = this.#gauge(
    'tasks_failed_recently',
    'Tasks that failed in the last 15 minutes, and have not been retried',
    ['code'],
  );
  readonly outboxBacklog = this.#gauge('outbox_backlog', 'Unfinished short jobs', ['queue']);
  readonly outboxOldestSeconds = this.#gauge(
    'outbox_oldest_seconds',
    'The age of the oldest of those, retries included',
    ['queue'],
  );
  readonly outboxOverdueSeconds = this.#gauge(
    'outbox_overdue_seconds',
    'The longest that one of those has been due without a worker',
    ['queue'],
  );
  readonly storeUp = this.#gauge('store_up', 'Whether this process reaches it', ['store']);
  readonly slotsActive = this.#gauge('workers_active', "This process's agent slots that are taken");
  readonly slotsTotal = this.#gauge('workers_total', "This process's agent slots");
  readonly requests = this.#counter('http_requests_total', 'API requests', [
    'method',
    'path',
    'status',
  ]);
  readonly requestSeconds = new Histogram({
    ...this.#named('http_request_duration_seconds', 'How long API requests took'),
    labelNames: ['method', 'path'],
  });
  readonly callbacks = this.#counter('webhook_deliveries_total', 'Tries at sending a callback', [
    'status',
  ]);
  readonly parseFailures = this.#counter(
    'review_parse_failures_total',
    'Answers that were no review',
    [],
  );
  readonly tokens = this.#counter('tokens_total', 'Tokens that agents used', ['kind']);

  readonly costUsd = this.#counter(
    'cost_usd_total',
    'What those tokens cost, where that is known',
    [],
  );

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  #named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `codeforge_${name}`, help, registers: [this.registry] };
  }

  #counter<Label extends string>(name: string, help: string, labelNames: Label[]): Counter<Label> {
    return new Counter({ ...this.#named(name, help), labelNames });
  }

  #gauge<Label extends string>(name: string, help: string, labelNames: Label[] = []): Gauge<Label> {
    return new Gauge({ ...this.#named(name, help), labelNames });
  }
}
