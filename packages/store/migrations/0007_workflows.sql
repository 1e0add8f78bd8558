CREATE TABLE "schedules" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"cron" text NOT NULL,
	"timezone" text NOT NULL,
	"target" json NOT NULL,
	"sealed" text NOT NULL,
	"is_continued" boolean NOT NULL,
	"next_at" timestamp with time zone,
	"pause_reason" text,
	"changed_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "schedule_ticks" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "schedule_ticks_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"schedule_id" uuid NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL,
	"cause" text NOT NULL,
	"task_id" uuid,
	"run_id" uuid,
	"error" text
);
--> statement-breakpoint
CREATE TABLE "workflow_steps" (
	"run_id" uuid NOT NULL,
	"path" text NOT NULL,
	"position" integer GENERATED ALWAYS AS IDENTITY (sequence name "workflow_steps_position_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"type" text NOT NULL,
	"status" text NOT NULL,
	"result" json,
	"error" text,
	"task_id" uuid,
	"errand_id" uuid,
	"started_at" timestamp with time zone DEFAULT now() NOT NULL,
	"finished_at" timestamp with time zone,
	CONSTRAINT "workflow_steps_run_id_path_pk" PRIMARY KEY("run_id","path")
);
--> statement-breakpoint
CREATE TABLE "workflow_runs" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"workflow_name" text NOT NULL,
	"params" json NOT NULL,
	"sealed" text,
	"status" text NOT NULL,
	"error" text,
	"max_budget_usd" double precision,
	"started_by" text,
	"dedupe_key" text,
	"continues_run_id" uuid,
	"traceparent" text,
	"last_event" integer DEFAULT 0 NOT NULL,
	"are_events_kept" boolean DEFAULT true NOT NULL,
	"started_at" timestamp with time zone,
	"finished_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "triggers" (
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"definition" json NOT NULL,
	"sealed" text NOT NULL,
	CONSTRAINT "triggers_team_id_name_pk" PRIMARY KEY("team_id","name")
);
--> statement-breakpoint
CREATE TABLE "workflows" (
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"definition" json NOT NULL,
	"sealed" text NOT NULL,
	CONSTRAINT "workflows_team_id_name_pk" PRIMARY KEY("team_id","name")
);
--> statement-breakpoint
CREATE TABLE "checkpoints" (
	"task_id" uuid PRIMARY KEY NOT NULL,
	"state" json NOT NULL,
	"bundle" "bytea",
	"diff" "bytea" NOT NULL,
	"conversation" "bytea"
);
--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "workflow_run_id" uuid;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "schedule_id" uuid;--> statement-breakpoint
ALTER TABLE "schedules" ADD CONSTRAINT "schedules_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "schedule_ticks" ADD CONSTRAINT "schedule_ticks_schedule_id_schedules_id_fk" FOREIGN KEY ("schedule_id") REFERENCES "public"."schedules"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workflow_steps" ADD CONSTRAINT "workflow_steps_run_id_workflow_runs_id_fk" FOREIGN KEY ("run_id") REFERENCES "public"."workflow_runs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workflow_runs" ADD CONSTRAINT "workflow_runs_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "triggers" ADD CONSTRAINT "triggers_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workflows" ADD CONSTRAINT "workflows_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "checkpoints" ADD CONSTRAINT "checkpoints_task_id_tasks_id_fk" FOREIGN KEY ("task_id") REFERENCES "public"."tasks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "schedules_by_name" ON "schedules" USING btree ("team_id","name");--> statement-breakpoint
CREATE INDEX "schedules_due" ON "schedules" USING btree ("next_at");--> statement-breakpoint
CREATE INDEX "ticks_by_schedule" ON "schedule_ticks" USING btree ("schedule_id","id");--> statement-breakpoint
CREATE INDEX "runs_by_team" ON "workflow_runs" USING btree ("team_id","created_at","id");--> statement-breakpoint
CREATE INDEX "runs_by_workflow" ON "workflow_runs" USING btree ("team_id","workflow_name","created_at","id");--> statement-breakpoint
CREATE INDEX "runs_with_events" ON "workflow_runs" USING btree ("finished_at") WHERE are_events_kept and finished_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "runs_dedupe" ON "workflow_runs" USING btree ("team_id","dedupe_key") WHERE dedupe_key is not null;--> statement-breakpoint
CREATE INDEX "tasks_by_run" ON "tasks" USING btree ("workflow_run_id") WHERE workflow_run_id is not null;