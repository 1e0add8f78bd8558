ALTER TABLE "teams" ADD COLUMN "sealed_callback_secret" text;--> statement-breakpoint
ALTER TABLE "backlog_claims" ADD COLUMN "changed_at" timestamp with time zone DEFAULT now() NOT NULL;--> statement-breakpoint
ALTER TABLE "pull_requests" ADD COLUMN "is_closed" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "pull_requests" ADD COLUMN "used_at" timestamp with time zone DEFAULT now() NOT NULL;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "are_secrets_kept" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "workflow_steps" ADD COLUMN "is_reopened" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "workflow_steps" ADD COLUMN "earlier_task_id" uuid;--> statement-breakpoint
ALTER TABLE "workflow_steps" ADD COLUMN "idempotency_key" uuid;--> statement-breakpoint
ALTER TABLE "checkpoints" ADD COLUMN "created_at" timestamp with time zone DEFAULT now() NOT NULL;--> statement-breakpoint
CREATE INDEX "claims_by_task" ON "backlog_claims" USING btree ("task_id");--> statement-breakpoint
CREATE INDEX "claims_left" ON "backlog_claims" USING btree ("changed_at") WHERE has_left;--> statement-breakpoint
CREATE INDEX "pull_requests_by_age" ON "pull_requests" USING btree ("is_closed","used_at","id");--> statement-breakpoint
CREATE INDEX "outbox_by_task" ON "outbox" USING btree ("task_id") WHERE task_id is not null;--> statement-breakpoint
CREATE INDEX "outbox_by_pull" ON "outbox" USING btree ("pull_id") WHERE pull_id is not null;--> statement-breakpoint
CREATE INDEX "tasks_by_error" ON "tasks" USING btree ("team_id",coalesce(error_code, 'unknown'),"created_at","id") WHERE status = 'failed';--> statement-breakpoint
CREATE INDEX "tasks_by_age" ON "tasks" USING btree ("finished_at","id") WHERE finished_at is not null;--> statement-breakpoint
CREATE INDEX "tasks_with_secrets" ON "tasks" USING btree ("finished_at","id") WHERE sealed_secrets is not null and finished_at is not null;--> statement-breakpoint
CREATE INDEX "ticks_by_task" ON "schedule_ticks" USING btree ("task_id");--> statement-breakpoint
CREATE INDEX "ticks_by_run" ON "schedule_ticks" USING btree ("run_id");--> statement-breakpoint
CREATE INDEX "runs_by_age" ON "workflow_runs" USING btree ("finished_at","id") WHERE finished_at is not null;--> statement-breakpoint
CREATE INDEX "runs_retryable" ON "workflow_runs" USING btree ("finished_at","id") WHERE sealed is not null and finished_at is not null;--> statement-breakpoint
CREATE INDEX "runs_continuing" ON "workflow_runs" USING btree ("continues_run_id") WHERE continues_run_id is not null and finished_at is null;--> statement-breakpoint
CREATE INDEX "checkpoints_by_age" ON "checkpoints" USING btree ("created_at");