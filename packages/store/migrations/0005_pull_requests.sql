CREATE TABLE "pull_requests" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"repo_url" text NOT NULL,
	"number" integer NOT NULL,
	"memory" json,
	"is_paused" boolean DEFAULT false NOT NULL,
	"last_event_at" timestamp with time zone,
	"command_keys" json,
	"runs_day" date,
	"runs" integer DEFAULT 0 NOT NULL,
	"writer_id" uuid
);
--> statement-breakpoint
ALTER TABLE "outbox" ALTER COLUMN "task_id" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "outbox" ADD COLUMN "pull_id" uuid;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "origin" text DEFAULT 'api' NOT NULL;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "pull_id" uuid;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "command" text;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "pending_commit" text;--> statement-breakpoint
ALTER TABLE "pull_requests" ADD CONSTRAINT "pull_requests_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "pull_requests_by_number" ON "pull_requests" USING btree ("team_id","repo_url","number");--> statement-breakpoint
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_pull_id_pull_requests_id_fk" FOREIGN KEY ("pull_id") REFERENCES "public"."pull_requests"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_pull_id_pull_requests_id_fk" FOREIGN KEY ("pull_id") REFERENCES "public"."pull_requests"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "tasks_by_pull" ON "tasks" USING btree ("pull_id","created_at") WHERE pull_id is not null;