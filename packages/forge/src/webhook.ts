import { parseExplained } from '@codeforge/contract';
import { CodeForgeError, measureJson, tryParseJson } from '@codeforge/runtime/basics';
import { z } from 'zod';
import type { Activity } from './activity.ts';
import type { ForgeUser } from './forge.ts';

const MAX_VALUES = 50_000;

export interface Delivery {
  header: (name: string) => string | undefined;
  /** The raw bytes of the request, which the signature covers. */
  body: Buffer;
}

/** A pull request was opened or changed, and may have code that has not been reviewed. */
export interface PullRequestEvent {
  kind: 'pull_request';
  /** The URL of the base repository, even if the pull request is from a fork. */
  repoUrl: string;
  number: number;
  isDraft: boolean;
  headCommit: string;
  headBranch: string;
  baseBranch: string;
  /** The head commit before the push. */
  previousCommit?: string;
  /**
   * The event's time by the forge's clock, to the second. It is needed because deliveries can
   * arrive out of order.
   */
  occurredAt?: Date;
}

/** A pull request was closed or merged. */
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
  /** Returns the JSON in a delivery's body. */
  jsonOf(body: Buffer): string;
  read(delivery: Delivery): ForgeEvent;
  /** Returns an empty list for an event that cannot start a workflow. */
  readActivities(delivery: Delivery): Activity[];
}

/**
 * Older GitLab versions write `2026-02-20 10:00:00 UTC`. An unreadable time is ignored, so that the
 * review still runs.
 */
export const EventTime = z.string().pipe(z.coerce.date()).optional().catch(undefined);

export function parsePayload<Schema extends z.ZodType>(
  schema: Schema,
  json: string,
): z.output<Schema> {
  if (measureJson(json, MAX_VALUES).values > MAX_VALUES)
    throw new CodeForgeError('invalid_input', 'the body has more than the limit of 50,000 values');
  const payload = tryParseJson(json);
  if (payload === undefined)
    throw new CodeForgeError('invalid_input', 'the body is not valid JSON');
  const parsed = parseExplained(schema, payload, 'body');
  if (!parsed.ok)
    throw new CodeForgeError('invalid_input', parsed.message, { fields: parsed.fields });
  return parsed.value;
}
