import { copyRange } from './checkout/copy-range.ts';
import { findRange } from './checkout/find-range.ts';
import { openCheckout } from './checkout/open-checkout.ts';
import type { LocalReview, ReviewOptions, ReviewTarget } from './local-review.ts';
import { reviewPreparedChange } from './review-prepared-change.ts';
import { withSession } from './session.ts';

/**
 * Reviews changes in a git repository, with no server or database. The agent reads a copy, and
 * nothing is written to the repository. A review that does not finish throws an error with a `code`.
 */
export function reviewLocalChanges(
  options: ReviewTarget & ReviewOptions = {},
): Promise<LocalReview> {
  return withSession(options, [], async (session) => {
    session.report({ type: 'stage', message: 'Reading the changes' });
    const checkout = await openCheckout(session);
    const change = await copyRange(session, checkout, await findRange(checkout, options));
    return (await reviewPreparedChange(session, change)).review;
  });
}
