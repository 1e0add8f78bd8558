CREATE TABLE "events" (
	"stream_id" uuid NOT NULL,
	"seq" integer NOT NULL,
	"body" json NOT NULL,
	CONSTRAINT "events_stream_id_seq_pk" PRIMARY KEY("stream_id","seq")
);
--> statement-breakpoint
CREATE TABLE "keys" (
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"provider" text NOT NULL,
	"forge" text,
	"scope" text NOT NULL,
	"sealed_token" text NOT NULL,
	CONSTRAINT "keys_team_id_name_pk" PRIMARY KEY("team_id","name")
);
--> statement-breakpoint
CREATE TABLE "outbox" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"attempt" integer DEFAULT 0 NOT NULL,
	"tries" integer DEFAULT 0 NOT NULL,
	"worker_id" uuid,
	"due_at" timestamp with time zone,
	"task_id" uuid NOT NULL,
	"errand" json NOT NULL
);
--> statement-breakpoint
CREATE TABLE "snapshots" (
	"task_id" uuid NOT NULL,
	"base_branch" text NOT NULL,
	"base_commit" text NOT NULL,
	"head_commit" text NOT NULL,
	"bundle" "bytea",
	"diff" "bytea" NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "snapshots_task_id_pk" PRIMARY KEY("task_id")
);
--> statement-breakpoint
CREATE TABLE "tasks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"attempt" integer DEFAULT 0 NOT NULL,
	"tries" integer DEFAULT 0 NOT NULL,
	"worker_id" uuid,
	"due_at" timestamp with time zone,
	"status" text NOT NULL,
	"type" text NOT NULL,
	"repo_url" text NOT NULL,
	"prompt" text NOT NULL,
	"config" json NOT NULL,
	"provider_key" text,
	"sealed_secrets" text,
	"dedupe_key" text,
	"iteration" integer DEFAULT 1 NOT NULL,
	"stop_reason" text,
	"last_event" integer DEFAULT 0 NOT NULL,
	"result" text,
	"error" text,
	"changes" json,
	"usage" json,
	"review_result" json,
	"reviewed_change" json,
	"review_error" text,
	"review_url" text,
	"branch" text,
	"pr_number" integer,
	"pr_url" text,
	"started_at" timestamp with time zone,
	"finished_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "teams" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "teams_name_unique" UNIQUE("name")
);
--> statement-breakpoint
CREATE TABLE "workers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"clis" json NOT NULL,
	"disk_usage_mb" real NOT NULL,
	"alive_until" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "keys" ADD CONSTRAINT "keys_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_task_id_tasks_id_fk" FOREIGN KEY ("task_id") REFERENCES "public"."tasks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "snapshots" ADD CONSTRAINT "snapshots_task_id_tasks_id_fk" FOREIGN KEY ("task_id") REFERENCES "public"."tasks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "outbox_due" ON "outbox" USING btree ("due_at") WHERE due_at is not null;--> statement-breakpoint
CREATE INDEX "tasks_by_team" ON "tasks" USING btree ("team_id","created_at","id");--> statement-breakpoint
CREATE INDEX "tasks_by_status" ON "tasks" USING btree ("team_id","status","created_at","id");--> statement-breakpoint
CREATE INDEX "tasks_due" ON "tasks" USING btree ("due_at") WHERE due_at is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "tasks_dedupe" ON "tasks" USING btree ("team_id","dedupe_key") WHERE dedupe_key is not null;