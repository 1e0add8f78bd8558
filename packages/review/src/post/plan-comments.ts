import {
  Severity,
  type Anchor,
  type Finding,
  type ReviewResult,
  type ReviewedChange,
} from '@codeforge/contract';
import { sha256 } from '@codeforge/runtime';
import { formatComment, formatSummary } from '../format/format-review.ts';

export const MAX_INLINE_COMMENTS = 20;

export interface ReviewToPost {
  /** The same on every try, different for every review, and not known to outsiders. */
  id: string;
  number: number;
  review: ReviewResult;
  change: ReviewedChange;
}

export interface PostedReview {
  url: string;
  commentsPosted: number;
}

export interface PlannedComment {
  finding: Finding;
  anchor: Anchor;
  marker: string;
  /** With the marker. */
  body: string;
}

/**
 * Hidden in what we post, so that a retry finds it. Each is a hash, so that nobody who has read one
 * can forge the next and make us skip a comment.
 */
export function markerOf({ id }: ReviewToPost, part: 'summary' | number): string {
  return `<!-- codeforge:${sha256(`${id}:${part}`).slice(0, 24)} -->`;
}

function bySeverity(a: Finding, b: Finding): number {
  return Severity.options.indexOf(a.severity) - Severity.options.indexOf(b.severity);
}

/** The most severe findings that stand on a line which the forge will take. */
export function planComments(
  post: ReviewToPost,
  isTaken: (anchor: Anchor) => boolean = () => true,
): PlannedComment[] {
  return post.review.issues
    .flatMap((finding, index) => {
      const anchor = post.change.anchors[index];
      return anchor && isTaken(anchor) ? { finding, anchor, marker: markerOf(post, index) } : [];
    })
    .toSorted((a, b) => bySeverity(a.finding, b.finding))
    .slice(0, MAX_INLINE_COMMENTS)
    .map((planned) => ({
      ...planned,
      body: `${formatComment(planned.finding)}\n\n${planned.marker}`,
    }));
}

/** The summary, with every finding that did not become one of these comments. */
export function planSummary(post: ReviewToPost, inline: PlannedComment[]): string {
  const placed = new Set(inline.map(({ finding }) => finding));
  const others = post.review.issues.filter((finding) => !placed.has(finding)).toSorted(bySeverity);
  return `${formatSummary(post.review, post.change, others)}\n\n${markerOf(post, 'summary')}`;
}

export function findMarked<Item extends { body: string }>(
  items: Item[],
  marker: string,
): Item | undefined {
  return items.find(({ body }) => body.includes(marker));
}

/** Posts the comments that are not there yet, one by one. It gives those that the forge now has. */
export async function ensureEach(
  comments: PlannedComment[],
  existing: { body: string }[],
  tryToPost: (comment: PlannedComment) => Promise<object | undefined>,
): Promise<PlannedComment[]> {
  const posted: PlannedComment[] = [];
  for (const comment of comments) {
    if (findMarked(existing, comment.marker) ?? (await tryToPost(comment))) posted.push(comment);
  }
  return posted;
}
