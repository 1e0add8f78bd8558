import { randomUUID } from 'node:crypto';
import type { Finding, ReviewMemory, ReviewResult } from '@codeforge/contract';
import { askForReview, type Ask, type ReviewAnswer } from './ask-for-review.ts';
import { runChecks } from './checks/run-checks.ts';
import { findAnchor, findFileDiff } from './diff/diff-lines.ts';
import type { FileDiff } from './diff/parse-diff.ts';
import { groundFindings, type ReadFiles } from './ground/ground-findings.ts';
import { chooseScope, type Scope } from './memory/choose-scope.ts';
import type { ReportedFinding } from './memory/match-findings.ts';
import type { Round } from './memory/remember.ts';
import { trackFindings, type Tracked } from './memory/track-findings.ts';
import type { ParsedReview } from './output/parse-review.ts';
import { OPINION_OUTPUT_SCHEMA, readRejected } from './output/second-opinion.ts';
import { applyPolicy, instructionsFor, type AppliedPolicy } from './policy/apply-policy.ts';
import type { ReviewPolicy } from './policy/review-policy.ts';
import { changeReviewPrompt, secondOpinionPrompt, type ChangeText } from './review-prompts.ts';
import { isAtLeast } from './severity.ts';

export interface Change extends ChangeText {
  mergeBase: string;
  headCommit: string;
  files: FileDiff[];
  /**
   * The diff since the memory's latest commit, for the files that did not also change in the base
   * branch.
   */
  sinceLast: FileDiff[];
  readFiles: ReadFiles;
}

export interface ReviewRequest {
  change: Change;
  memory: ReviewMemory;
  /** If true, the model reads the whole change again. Findings keep their ids either way. */
  isFull: boolean;
  policy: ReviewPolicy;
  budgetCharacters: number;
  /** Reads the instruction files that apply to these paths. */
  readGuides(paths: string[]): Promise<string[]>;
  ask: Ask;
  /** Is called when the first model has given its last answer. */
  onAnswered?(answer: string): void;
  /** Returns `undefined` if the second model failed, in which case every finding is kept. */
  askSecond?: (prompt: string, outputSchema: object) => Promise<string | undefined>;
  sign(): Pick<ReviewResult, 'reviewed_by' | 'duration_seconds'>;
}

export interface Reviewed {
  /** The model's raw answer, which is empty if no model was asked. */
  answer: string;
  round: Round;
  /** The findings that are not posted, because they are below the policy's minimum severity. */
  withheld: Finding[];
}

const NOTHING_READ: ParsedReview = {
  verdict: 'comment',
  score: 0,
  summary: 'No file of this change is one that a model reads.',
  issues: [],
  auto_fixable: false,
};

async function askFirst(
  request: ReviewRequest,
  applied: AppliedPolicy,
  scope: Scope,
  tracked: Tracked[],
): Promise<ReviewAnswer> {
  const paths = scope.shown.map(({ path }) => path);
  const guidance = [...instructionsFor(applied, paths), ...(await request.readGuides(paths))];
  const open = request.memory.findings
    .filter(({ status, finding }) => status === 'open' && !finding.check)
    .map((known) => ({ ...known, ...tracked.find(({ id }) => id === known.id)?.place }));
  const answered = await askForReview(
    request.ask,
    changeReviewPrompt({ ...request.change, scope, guidance, open }),
  );
  request.onAnswered?.(answered.answer);
  return answered;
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
  const rejected = await readRejected(await askSecond(prompt, OPINION_OUTPUT_SCHEMA));
  const kept = found.filter((_, index) => !rejected?.includes(index + 1));
  notes.push(
    rejected
      ? `A second opinion confirmed ${kept.length} of ${found.length} findings; any others were dropped.`
      : 'The second opinion did not finish, so these findings are unconfirmed.',
  );
  return kept;
}

/**
 * Reviews one commit of a change. A model is asked only if there is something that no earlier round
 * has read.
 */
export async function reviewChange(request: ReviewRequest): Promise<Reviewed> {
  const { change, memory, policy, budgetCharacters } = request;
  const { files, readFiles, mergeBase, headCommit } = change;
  const covered = request.isFull ? [] : memory.covered;
  const applied = await applyPolicy(
    policy,
    [...files, ...change.sinceLast].map(({ path }) => path),
  );
  const scope = chooseScope({
    ...change,
    covered,
    isIgnored: (path) => applied.ignored.has(path),
    budgetCharacters,
  });
  const tracked = await trackFindings(memory.findings, { ...change, scope }, readFiles);

  const { answer, review } =
    scope.kind === 'unchanged'
      ? { answer: '', review: NOTHING_READ }
      : await askFirst(request, applied, scope, tracked);
  const { issues, fixed, ...verdict } = review;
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

  const notes = [...applied.notes];
  const isPosted = ({ finding }: ReportedFinding): boolean =>
    isAtLeast(finding.severity, policy.minSeverity);
  const confirmed = await confirm(request, scope, found.filter(isPosted), notes);
  const withheld = [...found, ...checked]
    .filter((report) => !isPosted(report))
    .map(({ finding }) => finding);
  if (withheld.length > 0)
    notes.push(`Findings below ${policy.minSeverity}, which are not shown: ${withheld.length}.`);
  // A request for changes becomes a comment if findings were dropped and no serious one is left.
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
    review: { ...verdict, ...(isOverruled && { verdict: 'comment' }), ...request.sign() },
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
