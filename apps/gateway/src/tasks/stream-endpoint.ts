import { isAtRest, routes } from '@codeforge/contract';
import { getTaskProgress } from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { streamLog, type LogState, type StreamHost } from '../streams/stream-log.ts';
import { taskRef } from './task-endpoints.ts';

export function streamEndpoint(host: StreamHost): Endpoint {
  return implement(routes.streamTask, (input) => {
    const ref = taskRef(input);
    async function getState(): Promise<LogState> {
      const { status, lastEvent } = await getTaskProgress(host.store.db, ref);
      return { lastEvent, isFinished: isAtRest(status), summary: { task_id: ref.id, status } };
    }
    const afterSeq = input.headers['last-event-id'];
    return streamLog(
      host,
      { streamId: ref.id, reader: input.caller, afterSeq, getState },
      input.response,
    );
  });
}
