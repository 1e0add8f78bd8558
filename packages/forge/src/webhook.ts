import { parseExplained } from '@codeforge/contract';
import { CodeForgeError, tryParseJson } from '@codeforge/runtime';
import { z } from 'zod';
import type { Activity } from './activity.ts';
import type { ForgeUser } from './forge.ts';

export interface Delivery {
  header: (name: string) => string | undefined;
  /** The bytes as they arrived. A signature holds for these only. */
  body: Buffer;
}

/** A pull request that may have code that was not reviewed. */
export interface PullRequestEvent {
  kind: 'pull_request';
  /** The base repository's, also for a fork. */
  repoUrl: string;
  number: number;
  isDraft: boolean;
  headCommit: string;
  headBranch: string;
  baseBranch: string;
  /** The head before a push. */
  previousCommit?: string;
  /** By the forge's clock, to the second. Deliveries can come out of order. */
  occurredAt?: Date;
}

/** Closed or merged. */
export interface ClosedEvent {
  kind: 'closed';
  repoUrl: string;
  number: number;
  occurredAt?: Date;
}

/** A new comment on a pull request, in its conversation or on a line. */
export interface CommentEvent {
  kind: 'comment';
  repoUrl: string;
  number: number;
  commentId: number;
  author: ForgeUser;
  isBot: boolean;
  body: string;
}

export type ForgeEvent =
  PullRequestEvent | ClosedEvent | CommentEvent | { kind: 'other'; reason: string };

export interface WebhookReader {
  /** The names of the headers that hold a delivery's event name and its id. */
  headers: { event: string; id: string };
  verify(delivery: Delivery, secret: string): boolean;
  read(delivery: Delivery): ForgeEvent;
  /** Empty for an event that can start no workflow. */
  readActivities(delivery: Delivery): Activity[];
}

/** Older GitLabs write `2026-02-20 10:00:00 UTC`. A time that cannot be read costs no review. */
export const EventTime = z.string().pipe(z.coerce.date()).optional().catch(undefined);

export function parsePayload<Schema extends z.ZodType>(
  schema: Schema,
  json: string,
): z.output<Schema> {
  const payload = tryParseJson(json);
  if (payload === undefined)
    throw new CodeForgeError('invalid_input', 'the body is not valid JSON');
  const parsed = parseExplained(schema, payload, 'body');
  if (!parsed.ok)
    throw new CodeForgeError('invalid_input', parsed.message, { fields: parsed.fields });
  return parsed.value;
}
