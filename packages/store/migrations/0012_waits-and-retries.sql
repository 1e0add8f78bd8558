CREATE TABLE "breakers" (
	"id" text PRIMARY KEY NOT NULL,
	"endpoint" text NOT NULL,
	"message" text NOT NULL,
	"opened_at" timestamp with time zone DEFAULT now() NOT NULL,
	"retry_at" timestamp with time zone NOT NULL,
	"failed_probes" integer DEFAULT 0 NOT NULL,
	"probe_task_id" uuid,
	"is_holding" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "error_code" text;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "retry" json;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "waiting" json;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "waiting_since" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "waiting_until" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "breaker_id" text;--> statement-breakpoint
ALTER TABLE "checkpoints" ADD COLUMN "open_conversation" "bytea";--> statement-breakpoint
CREATE INDEX "tasks_parked" ON "tasks" USING btree ("breaker_id") WHERE breaker_id is not null;