CREATE TABLE "profiles" (
	"team_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"definition" json NOT NULL,
	"sealed" text NOT NULL,
	CONSTRAINT "profiles_team_id_name_pk" PRIMARY KEY("team_id","name")
);
--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "open_settings" json;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "output" json;--> statement-breakpoint
ALTER TABLE "tasks" ADD COLUMN "verification" json;--> statement-breakpoint
ALTER TABLE "profiles" ADD CONSTRAINT "profiles_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE no action ON UPDATE no action;