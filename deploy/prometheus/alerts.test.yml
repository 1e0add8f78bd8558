# For `promtool test rules`. Each alert has a case that fires and a near one that must not.
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series:
      - series: up{job="codeforge-gateway",instance="a"}
        values: 0x60
    alert_rule_test:
      - alertname: CodeForgeNoGateway
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: No gateway answers. Webhooks and API calls fail.
  - interval: 1m
    input_series:
      - series: up{job="codeforge-gateway",instance="a"}
        values: 0x60
      - series: up{job="codeforge-gateway",instance="b"}
        values: 1x60
    alert_rule_test:
      - { alertname: CodeForgeNoGateway, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: up{job="codeforge-worker"}
        values: 0x60
    alert_rule_test:
      - alertname: CodeForgeProcessDown
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning, job: codeforge-worker }
            exp_annotations:
              summary: A process does not answer. Its log names the cause.
  - interval: 1m
    input_series:
      - series: up{job="codeforge-worker"}
        values: 1x54 0x5
      - series: up{job="other"}
        values: 0x60
    alert_rule_test:
      - { alertname: CodeForgeProcessDown, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_store_up{store="postgres",instance="a"}
        values: 0x60
      - series: codeforge_store_up{store="postgres",instance="b"}
        values: 1x60
    alert_rule_test:
      - alertname: CodeForgePostgresDown
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: A process cannot reach Postgres, and can neither accept nor run work.
  - interval: 1m
    input_series:
      - series: codeforge_store_up{store="postgres"}
        values: 1x60
      - series: codeforge_store_up{store="redis"}
        values: 0x60
    alert_rule_test:
      - { alertname: CodeForgePostgresDown, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_store_up{store="redis"}
        values: 0x60
    alert_rule_test:
      - alertname: CodeForgeRedisDown
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: A process cannot reach Redis. Work is kept in Postgres, and waits.
  - interval: 1m
    input_series:
      - series: codeforge_store_up{store="redis"}
        values: 1x59 0
    alert_rule_test:
      - { alertname: CodeForgeRedisDown, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_workers_live
        values: 0x60
    alert_rule_test:
      - alertname: CodeForgeNoWorker
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: No worker is alive. Tasks, schedules and callbacks wait.
  - interval: 1m
    input_series:
      - series: codeforge_workers_live
        values: 1x60
    alert_rule_test:
      - { alertname: CodeForgeNoWorker, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_tasks_oldest_startable_seconds
        values: 0+60x60
    alert_rule_test:
      - alertname: CodeForgeTasksWaiting
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Tasks that could start have waited over ten minutes. Add workers.
  - interval: 1m
    input_series:
      - series: codeforge_tasks_oldest_startable_seconds{instance="a"}
        values: 400x60
      - series: codeforge_tasks_oldest_startable_seconds{instance="b"}
        values: 400x60
      - series: codeforge_queue_depth
        values: 500x60
    alert_rule_test:
      - { alertname: CodeForgeTasksWaiting, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_outbox_overdue_seconds{queue="callbacks"}
        values: 0+60x60
    alert_rule_test:
      - alertname: CodeForgeOutboxStalled
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning, queue: callbacks }
            exp_annotations:
              summary: Short jobs are due, and no worker has taken them for five minutes.
  - interval: 1m
    input_series:
      - series: codeforge_outbox_overdue_seconds{queue="outbox"}
        values: 20x60
    alert_rule_test:
      - { alertname: CodeForgeOutboxStalled, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_outbox_oldest_seconds{queue="outbox"}
        values: 0+60x60
    alert_rule_test:
      - alertname: CodeForgeForgeWritesFailing
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: A write has been pending for half an hour. A forge may be down, or limiting us.
  - interval: 1m
    input_series:
      - series: codeforge_outbox_oldest_seconds{queue="callbacks"}
        values: 9000x60
    alert_rule_test:
      - { alertname: CodeForgeForgeWritesFailing, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_tasks_total{status="failed"}
        values: 0+2x60
      - series: codeforge_tasks_total{status="completed"}
        values: 0+1x60
    alert_rule_test:
      - alertname: CodeForgeTasksFailing
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Most tasks fail or are canceled. Read their errors, and check the models' keys.
  - interval: 1m
    input_series:
      - series: codeforge_tasks_total{status="failed",namespace="busy"}
        values: 0+1x60
      - series: codeforge_tasks_total{status="completed",namespace="busy"}
        values: 0+9x60
      - series: codeforge_tasks_total{status="failed",namespace="idle"}
        values: 0x39 1x20
    alert_rule_test:
      - { alertname: CodeForgeTasksFailing, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_http_requests_total{path="/api/v1/tasks",status="500"}
        values: 0+1x60
      - series: codeforge_http_requests_total{path="/api/v1/tasks",status="201"}
        values: 0+9x60
      - series: codeforge_http_requests_total{path="/ready",status="200"}
        values: 0+99x60
    alert_rule_test:
      - alertname: CodeForgeApiErrors
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Over 5% of API requests end in a server error.
  - interval: 1m
    input_series:
      - series: codeforge_http_requests_total{path="/health",status="503"}
        values: 0+9x60
      - series: codeforge_http_requests_total{path="/api/v1/tasks",status="404"}
        values: 0+9x60
    alert_rule_test:
      - { alertname: CodeForgeApiErrors, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_review_parse_failures_total
        values: 0+1x60
    alert_rule_test:
      - alertname: CodeForgeReviewsUnreadable
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: The model's answers are not reviews. Check the model and its endpoint.
  - interval: 1m
    input_series:
      - series: codeforge_review_parse_failures_total
        values: 40x29 41x30
    alert_rule_test:
      - { alertname: CodeForgeReviewsUnreadable, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_workers_out{kind="disk",instance="a"}
        values: 1x60
      - series: codeforge_workers_out{kind="disk",instance="b"}
        values: 1x60
      - series: codeforge_workers_live
        values: 2x60
    alert_rule_test:
      - alertname: CodeForgeWorkerOut
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning, kind: disk }
            exp_annotations:
              summary: A worker has taken itself out. Its /ready gives the reason.
      - { alertname: CodeForgeAllWorkersOut, eval_time: 1h, exp_alerts: [] }
  - interval: 1m
    input_series:
      - series: codeforge_workers_out{kind="disk",instance="a"}
        values: 1x60
      - series: codeforge_workers_out{kind="key",instance="a"}
        values: 1x60
      - series: codeforge_workers_live
        values: 2x60
    alert_rule_test:
      - alertname: CodeForgeAllWorkersOut
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Every worker has taken itself out, so no task starts. Their /ready gives the reason.
  - interval: 1m
    input_series:
      - series: codeforge_workers_out{kind="disk",instance="a"}
        values: 0x57 1x2
      - series: codeforge_workers_live
        values: 0x60
    alert_rule_test:
      - { alertname: CodeForgeWorkerOut, eval_time: 1h, exp_alerts: [] }
      - { alertname: CodeForgeAllWorkersOut, eval_time: 1h, exp_alerts: [] }

  - interval: 1m
    input_series:
      - series: codeforge_breakers_holding{endpoint="https://model.test"}
        values: 1x60
      - series: codeforge_tasks_oldest_wait_seconds{reason="model"}
        values: 0+60x60
    alert_rule_test:
      - alertname: CodeForgeModelOutage
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning, endpoint: 'https://model.test' }
            exp_annotations:
              summary: A model is down or limiting us. Its tasks wait, and fail after tasks.max_wait_seconds.
      - { alertname: CodeForgeLongWait, eval_time: 1h, exp_alerts: [] }
  - interval: 1m
    input_series:
      - series: codeforge_breakers_holding{endpoint="https://model.test"}
        values: _x57 1x3
      - series: codeforge_tasks_oldest_wait_seconds{reason="forge"}
        values: 0+60x60
    alert_rule_test:
      - { alertname: CodeForgeModelOutage, eval_time: 1h, exp_alerts: [] }
      - alertname: CodeForgeLongWait
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning, reason: forge }
            exp_annotations:
              summary: A task has waited half an hour for a forge, a fetch, the database or a sound worker.

  - interval: 1m
    input_series:
      - series: codeforge_tasks_failed_recently{code="model_out_of_credit"}
        values: 0x55 1x5
    alert_rule_test:
      - alertname: CodeForgeModelAccountRefused
        eval_time: 1h
        exp_alerts:
          - exp_labels: { severity: warning, code: model_out_of_credit }
            exp_annotations:
              summary: Tasks fail on a model's credit or key. Fix the account, and then retry them.
  - interval: 1m
    input_series:
      - series: codeforge_tasks_failed_recently{code="timed_out"}
        values: 9x60
      - series: codeforge_tasks_failed_recently{code="model_key_refused"}
        values: 1x50 0x10
    alert_rule_test:
      - { alertname: CodeForgeModelAccountRefused, eval_time: 1h, exp_alerts: [] }
