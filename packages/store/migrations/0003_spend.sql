CREATE TABLE "spend" (
	"team_id" uuid NOT NULL,
	"day" date NOT NULL,
	"repo_url" text NOT NULL,
	"model" text NOT NULL,
	"requests" bigint NOT NULL,
	"input_tokens" bigint NOT NULL,
	"cached_input_tokens" bigint NOT NULL,
	"output_tokens" bigint NOT NULL,
	"cost_usd" double precision NOT NULL,
	CONSTRAINT "spend_team_id_day_repo_url_model_pk" PRIMARY KEY("team_id","day","repo_url","model")
);
--> statement-breakpoint
ALTER TABLE "teams" ADD COLUMN "monthly_budget_usd" double precision;--> statement-breakpoint
ALTER TABLE "teams" ADD COLUMN "max_concurrent_tasks" integer;--> statement-breakpoint
ALTER TABLE "teams" ADD COLUMN "is_paused" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "teams" ADD COLUMN "sealed_webhooks" text;--> statement-breakpoint
ALTER TABLE "spend" ADD CONSTRAINT "spend_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;