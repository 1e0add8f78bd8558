# After a change, run: npx node scripts/write-prometheus-rule.ts
groups:
  - name: codeforge
    rules:
      - alert: CodeForgeNoGateway
        expr: absent(up{job="codeforge-gateway"} == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No gateway answers. Webhooks and API calls fail.
      - alert: CodeForgeProcessDown
        expr: up{job=~"codeforge-(gateway|worker)"} == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: A process does not answer. Its log names the cause.
      - alert: CodeForgePostgresDown
        expr: min by (namespace) (codeforge_store_up{store="postgres"}) == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: A process cannot reach Postgres, and can neither accept nor run work.
      - alert: CodeForgeRedisDown
        expr: min by (namespace) (codeforge_store_up{store="redis"}) == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: A process cannot reach Redis. Work is kept in Postgres, and waits.
      - alert: CodeForgeNoWorker
        expr: max by (namespace) (codeforge_workers_live) == 0
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: No worker is alive. Tasks, schedules and callbacks wait.
      - alert: CodeForgeWorkerOut
        expr: max by (namespace, kind) (codeforge_workers_out) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A worker has taken itself out. Its /ready gives the reason.
      - alert: CodeForgeAllWorkersOut
        expr: |
          sum by (namespace) (max by (namespace, kind) (codeforge_workers_out))
            >= (max by (namespace) (codeforge_workers_live) > 0)
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: Every worker has taken itself out, so no task starts. Their /ready gives the reason.
      - alert: CodeForgeModelOutage
        expr: max by (namespace, endpoint) (codeforge_breakers_holding) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A model is down or limiting us. Its tasks wait, and fail after tasks.max_wait_seconds.
      - alert: CodeForgeModelAccountRefused
        expr: |
          max by (namespace, code) (
            codeforge_tasks_failed_recently{code=~"model_out_of_credit|model_key_refused"}
          ) > 0
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: Tasks fail on a model's credit or key. Fix the account, and then retry them.
      - alert: CodeForgeLongWait
        expr: max by (namespace, reason) (codeforge_tasks_oldest_wait_seconds{reason!="model"}) > 1800
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A task has waited half an hour for a forge, a fetch, the database or a sound worker.
      - alert: CodeForgeTasksWaiting
        expr: max by (namespace) (codeforge_tasks_oldest_startable_seconds) > 600
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Tasks that could start have waited over ten minutes. Add workers.
      - alert: CodeForgeOutboxStalled
        expr: max by (namespace, queue) (codeforge_outbox_overdue_seconds) > 300
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Short jobs are due, and no worker has taken them for five minutes.
      - alert: CodeForgeForgeWritesFailing
        expr: max by (namespace) (codeforge_outbox_oldest_seconds{queue="outbox"}) > 1800
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A write has been pending for half an hour. A forge may be down, or limiting us.
      - alert: CodeForgeTasksFailing
        expr: |
          sum by (namespace) (increase(codeforge_tasks_total{status="failed"}[30m])) >= 5
          and
          sum by (namespace) (increase(codeforge_tasks_total{status="failed"}[30m]))
            / sum by (namespace) (increase(codeforge_tasks_total[30m])) > 0.5
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Most tasks fail or are canceled. Read their errors, and check the models' keys.
      - alert: CodeForgeApiErrors
        expr: |
          sum by (namespace) (rate(codeforge_http_requests_total{path=~"/api/.*", status=~"5.."}[5m]))
            / sum by (namespace) (rate(codeforge_http_requests_total{path=~"/api/.*"}[5m])) > 0.05
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Over 5% of API requests end in a server error.
      - alert: CodeForgeReviewsUnreadable
        expr: sum by (namespace) (increase(codeforge_review_parse_failures_total[1h])) >= 3
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The model's answers are not reviews. Check the model and its endpoint.
