import { randomUUID } from 'node:crypto';
import type { Finding, ReviewMemory, ReviewResult } from '@codeforge/contract';
import { runChecks } from './checks/run-checks.ts';
import { findAnchor, findFileDiff } from './diff/diff-lines.ts';
import type { FileDiff } from './diff/parse-diff.ts';
import { groundFindings, type ReadFiles } from './ground/ground-findings.ts';
import { chooseScope, type Scope } from './memory/choose-scope.ts';
import type { ReportedFinding } from './memory/match-findings.ts';
import type { Round } from './memory/remember.ts';
import { trackFindings, type Tracked } from './memory/track-findings.ts';
import { parseReview, type ParsedReview } from './output/parse-review.ts';
import { REVIEW_OUTPUT_SCHEMA } from './output/review-schema.ts';
import { OPINION_OUTPUT_SCHEMA, findRejected } from './output/second-opinion.ts';
import type { ReviewPolicy } from './policy/review-policy.ts';
import { changeReviewPrompt, secondOpinionPrompt, type ChangeText } from './review-prompts.ts';
import { isAtLeast } from './severity.ts';

export interface Change extends ChangeText {
  mergeBase: string;
  headCommit: string;
  files: FileDiff[];
  /** What changed since the memory's latest commit, in the files that the base left alone meanwhile. */
  sinceLast: FileDiff[];
  readFiles: ReadFiles;
}

export type Ask = (prompt: string, outputSchema: object) => Promise<string>;

export interface ReviewRequest {
  change: Change;
  memory: ReviewMemory;
  /** Whether to read it all again. Findings keep their identity either way. */
  isFull: boolean;
  policy: ReviewPolicy;
  budgetCharacters: number;
  /** The instruction files that bear on these paths. */
  readGuides(paths: string[]): Promise<string[]>;
  ask: Ask;
  /** Gives `undefined` where the second model failed, in which case every finding stands. */
  askSecond?: (prompt: string, outputSchema: object) => Promise<string | undefined>;
  sign(): Pick<ReviewResult, 'reviewed_by' | 'duration_seconds'>;
}

export interface Reviewed {
  /** The model's own words; empty if none was asked. */
  answer: string;
  round: Round;
  /** Findings that are below the least severity to post. */
  withheld: Finding[];
}

const NOTHING_READ: ParsedReview = {
  verdict: 'comment',
  score: 0,
  summary: 'No file of this change is one that a model reads.',
  issues: [],
  auto_fixable: false,
};

async function askFirst(order: ReviewRequest, scope: Scope, tracked: Tracked[]): Promise<string> {
  const paths = scope.shown.map(({ path }) => path);
  const guidance = [...order.policy.instructionsFor(paths), ...(await order.readGuides(paths))];
  const open = order.memory.findings
    .filter(({ status, finding }) => status === 'open' && !finding.check)
    .map((known) => ({ ...known, ...tracked.find(({ id }) => id === known.id)?.place }));
  return order.ask(
    changeReviewPrompt({ ...order.change, scope, guidance, open }),
    REVIEW_OUTPUT_SCHEMA,
  );
}

async function confirm(
  { askSecond, change }: ReviewRequest,
  scope: Scope,
  found: ReportedFinding[],
  notes: string[],
): Promise<ReportedFinding[]> {
  if (!askSecond || found.length === 0) return found;
  const prompt = secondOpinionPrompt(
    change.description,
    scope,
    found.map(({ finding }) => finding),
  );
  const rejected = findRejected((await askSecond(prompt, OPINION_OUTPUT_SCHEMA)) ?? '');
  const kept = found.filter((_, index) => !rejected?.includes(index + 1));
  notes.push(
    rejected
      ? `A second opinion confirmed ${kept.length} of ${found.length} findings; any others were dropped.`
      : 'The second opinion did not finish, so these findings are unconfirmed.',
  );
  return kept;
}

/** Reviews one commit of a change. It asks a model only if there is something that none has read. */
export async function reviewChange(order: ReviewRequest): Promise<Reviewed> {
  const { change, memory, policy, budgetCharacters } = order;
  const { files, readFiles, mergeBase, headCommit } = change;
  const covered = order.isFull ? [] : memory.covered;
  const scope = chooseScope({
    ...change,
    covered,
    isIgnored: (path) => policy.isIgnored(path),
    budgetCharacters,
  });
  const tracked = await trackFindings(memory.findings, { ...change, scope }, readFiles);

  const answer = scope.kind === 'unchanged' ? '' : await askFirst(order, scope, tracked);
  const { issues, fixed, ...verdict } =
    scope.kind === 'unchanged' ? NOTHING_READ : parseReview(answer);
  const placed = await groundFindings(
    issues.map(({ repeats: _repeats, ...finding }) => finding),
    files,
    readFiles,
  );
  const found = placed.map((place, index) => ({ ...place, repeats: issues[index]?.repeats }));
  const checked = runChecks(files).map((finding) => ({
    finding,
    anchor: findAnchor(findFileDiff(files, finding.file), finding.line),
  }));

  const notes: string[] = [];
  const isPosted = ({ finding }: ReportedFinding): boolean =>
    isAtLeast(finding.severity, policy.minSeverity);
  const confirmed = await confirm(order, scope, found.filter(isPosted), notes);
  const withheld = [...found, ...checked]
    .filter((report) => !isPosted(report))
    .map(({ finding }) => finding);
  if (withheld.length > 0)
    notes.push(`Findings below ${policy.minSeverity}, which are not shown: ${withheld.length}.`);
  // A request for changes does not outlive the findings that it was made for.
  const isSerious = ({ finding }: ReportedFinding): boolean => isAtLeast(finding.severity, 'major');
  const isOverruled =
    verdict.verdict === 'request_changes' &&
    confirmed.length < found.length &&
    !confirmed.some(isSerious);

  const round: Round = {
    id: randomUUID(),
    kind: scope.kind,
    mergeBase,
    headCommit,
    review: { ...verdict, ...(isOverruled && { verdict: 'comment' }), ...order.sign() },
    reported: [...confirmed, ...checked.filter(isPosted)],
    tracked,
    declaredFixed: fixed,
    covered: scope.covered,
    omitted: scope.omitted,
    blockOn: policy.blockOn,
    mayApprove: policy.mayApprove,
    notes,
  };
  return { answer, round, withheld };
}
