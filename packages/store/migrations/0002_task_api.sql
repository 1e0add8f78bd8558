CREATE TABLE "iterations" (
	"task_id" uuid NOT NULL,
	"number" integer NOT NULL,
	"prompt" text NOT NULL,
	"status" text NOT NULL,
	"result" text,
	"error" text,
	"changes" json,
	"usage" json,
	"started_at" timestamp with time zone NOT NULL,
	"ended_at" timestamp with time zone,
	CONSTRAINT "iterations_task_id_number_pk" PRIMARY KEY("task_id","number")
);
--> statement-breakpoint
CREATE TABLE "mcp_servers" (
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"definition" json NOT NULL,
	"sealed" text NOT NULL,
	CONSTRAINT "mcp_servers_team_id_name_pk" PRIMARY KEY("team_id","name")
);
--> statement-breakpoint
CREATE TABLE "rate_windows" (
	"key" text PRIMARY KEY NOT NULL,
	"hits" timestamp with time zone[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tools" (
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"definition" json NOT NULL,
	CONSTRAINT "tools_team_id_name_pk" PRIMARY KEY("team_id","name")
);
--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "outcome" json;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "traceparent" text;--> statement-breakpoint
ALTER TABLE "snapshots" ADD COLUMN "base_ref" text;--> statement-breakpoint
ALTER TABLE "snapshots" ADD COLUMN "conversation" "bytea";--> statement-breakpoint
ALTER TABLE "snapshots" ADD COLUMN "size_mb" real DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "idempotency_key" text;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "request_hash" text;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "callback_url" text;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "metadata" json;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "traceparent" text;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "current_prompt" text;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "reviewer" json;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "run_started_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "run_usage" json;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "are_events_kept" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "pushed_commit" text;--> statement-breakpoint
ALTER TABLE "iterations" ADD CONSTRAINT "iterations_task_id_tasks_id_fk" FOREIGN KEY ("task_id") REFERENCES "public"."tasks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mcp_servers" ADD CONSTRAINT "mcp_servers_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tools" ADD CONSTRAINT "tools_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "snapshots_by_age" ON "snapshots" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "tasks_by_type" ON "tasks" USING btree ("team_id","type","created_at","id");--> statement-breakpoint
CREATE INDEX "tasks_by_repo" ON "tasks" USING btree ("team_id","repo_url","created_at","id");--> statement-breakpoint
CREATE INDEX "tasks_with_events" ON "tasks" USING btree ("finished_at") WHERE are_events_kept and finished_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "tasks_idempotency" ON "tasks" USING btree ("team_id","idempotency_key") WHERE idempotency_key is not null;