import { REPORT_MEDIA_TYPES, routes } from '@codeforge/contract';
import { formatReport } from '@codeforge/review/report';
import { CodeForgeError } from '@codeforge/runtime';
import { getTask, type Store } from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { taskRef } from './task-endpoints.ts';

export function reviewReportEndpoint({ db }: Store): Endpoint {
  return implement(routes.getReviewReport, async (input) => {
    const { reviewResult, reviewError, error, status } = await getTask(db, taskRef(input));
    if (!reviewResult) {
      const failure = reviewError ?? error;
      const cause = failure
        ? `it failed: ${failure}`
        : `it is ${status}; wait for a review under way, or POST to this path to ask for one`;
      throw new CodeForgeError('not_found', `the task has no review, as ${cause}`);
    }
    const { format } = input.query;
    input.response.type(REPORT_MEDIA_TYPES[format]).send(formatReport(reviewResult, format));
    return undefined;
  });
}
