import { randomUUID } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { ModelRequest, Trouble, Turn, TurnUsage } from './turn.ts';

export type StreamEvent = { type: string } & Record<string, unknown>;

/** The events of one answer, in the order of their sending. */
export interface AnswerEvents {
  preamble: StreamEvent[];
  output: StreamEvent[];
  ending: StreamEvent[];
  /** The tokens that the model has produced when `output` has been sent. */
  outputTokensBeforeEnding: number;
}

export interface JsonResponse {
  status: number;
  body: object;
}

type StatusTrouble = Exclude<Trouble, `${string}_stream` | 'dropped'>;

/** Implements one vendor's wire protocol. */
export interface Wire {
  keyOf(headers: IncomingHttpHeaders): string | undefined;
  /** Returns the reason that the real service would respond with 400, if it would. */
  findProblem(request: ModelRequest): string | undefined;
  answer(request: ModelRequest, turn: Turn, usage: TurnUsage): AnswerEvents;
  refuse(status: number, message: string): JsonResponse;
  /** How the vendor reports each trouble: with an error status, or with events in a 200 stream. */
  troubles: Record<StatusTrouble, JsonResponse | StreamEvent[]>;
  /** The events with which a busy vendor ends a stream that it has begun. */
  streamError: StreamEvent[];
}

export function newId(prefix: string): string {
  return `${prefix}_${randomUUID().replaceAll('-', '')}`;
}
