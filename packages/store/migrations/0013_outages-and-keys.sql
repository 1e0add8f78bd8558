CREATE TABLE "encryption_keys" (
	"header" text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "spend_receipts" (
	"meter_id" uuid PRIMARY KEY NOT NULL,
	"responses" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "workers" ADD COLUMN "writing_since" timestamp with time zone DEFAULT now() NOT NULL;--> statement-breakpoint
-- Records the keys that sealed what is already stored. A header is `v1.`, eight digits and a dot.
INSERT INTO "encryption_keys" ("header")
SELECT DISTINCT left("sealed", 12) FROM (
	SELECT "sealed_token" AS "sealed" FROM "keys"
	UNION ALL SELECT "sealed" FROM "mcp_servers"
	UNION ALL SELECT "sealed" FROM "profiles"
	UNION ALL SELECT "sealed" FROM "schedules"
	UNION ALL SELECT "sealed_secrets" FROM "tasks" WHERE "finished_at" IS NULL
	UNION ALL SELECT "sealed_webhooks" FROM "teams"
	UNION ALL SELECT "definition" ->> 'sealed_url' FROM "tools"
	UNION ALL SELECT "sealed" FROM "triggers"
	UNION ALL SELECT "sealed" FROM "workflow_runs"
	UNION ALL SELECT "sealed" FROM "workflows"
) AS "stored" WHERE "sealed" IS NOT NULL;
