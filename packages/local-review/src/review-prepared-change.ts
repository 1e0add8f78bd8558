import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Meter, createPricing } from '@codeforge/agents';
import { NO_USAGE, type ReviewMemory } from '@codeforge/contract';
import {
  NO_MEMORY,
  openFindings,
  remember,
  rememberUsage,
  reviewChange,
  verdictOf,
  type Ask,
  type ReviewRequest,
} from '@codeforge/review';
import { readEffectivePolicy, readChange, readGuides } from '@codeforge/review/git';
import { CodeForgeError, truncate } from '@codeforge/runtime';
import {
  chooseSandbox,
  createWorkspace,
  readTreeId,
  type Git,
  type Revision,
  type Workspace,
} from '@codeforge/workspace';
import type { LocalReview } from './local-review.ts';
import { createAsk, chooseReviewer } from './reviewer.ts';
import { reportUnread } from './report-unread.ts';
import type { Session } from './session.ts';

/** The change to review, copied or fetched into a repository of our own. */
export interface PreparedChange {
  dir: string;
  git: Git;
  revision: Revision;
  policyCommit: string;
  description: string;
  /** The commits whose parents were not copied. */
  shallowCommits: string[];
  commits: Pick<LocalReview, 'base_commit' | 'head_commit'>;
  notes: string[];
  /** Says whether an agent may read the change if the machine turns out to have no sandbox. */
  isTrusted?(): Promise<boolean>;
}

export interface ReviewWithMemory {
  review: LocalReview;
  /** The memory is undefined if there was no change to review. */
  memory?: ReviewMemory;
}

const NO_CHANGES = {
  status: 'no_changes',
  verdict: 'comment',
  score: 0,
  summary: 'There are no changes to review.',
  auto_fixable: false,
  reviewed_by: '',
  duration_seconds: 0,
  usage: NO_USAGE,
} as const;

async function checkOut(session: Session, change: PreparedChange): Promise<Workspace> {
  const { config, searchPath, outbound, signal } = session;
  const { sandbox, warning } = await chooseSandbox(config, searchPath, outbound.authorities);
  if (sandbox.state === 'fell_back') {
    if ((await change.isTrusted?.()) === false) {
      const message = `the author has no write access, and there is no sandbox: ${warning}`;
      throw new CodeForgeError('forbidden', message);
    }
    session.report({
      type: 'warning',
      message: `The agent has only its CLI's own sandbox: ${warning}`,
    });
  }
  const dir = join(config.data_dir, 'workspaces/review');
  const request = { dir, mirrorDir: change.dir, sandbox, signal, purpose: 'review' } as const;
  const workspace = await createWorkspace(request, change.revision);
  const shallow = change.shallowCommits.map((commit) => `${commit}\n`).join('');
  if (shallow) await writeFile(join(workspace.checkout.source, '.git/shallow'), shallow);
  return workspace;
}

/** Turns a failed second opinion into a warning, so that the first review is not lost. */
function warnOnFailure({ signal, report }: Session, ask: Ask): ReviewRequest['askSecond'] {
  return (prompt, outputSchema) =>
    ask(prompt, outputSchema).catch((error: unknown) => {
      if (signal.aborted || !(error instanceof CodeForgeError)) throw error;
      report({ type: 'warning', message: `No second opinion: ${error.message}` });
      return undefined;
    });
}

export async function reviewPreparedChange(
  session: Session,
  change: PreparedChange,
): Promise<ReviewWithMemory> {
  const { config, choices } = session;
  const { git, revision, policyCommit, description, commits } = change;
  const [before, after] = await Promise.all(
    [revision.baseCommit, revision.headCommit].map((commit) => readTreeId(git, commit)),
  );
  if (before === after)
    return { review: { ...NO_CHANGES, ...commits, issues: [], omitted: [], notes: change.notes } };

  const limits = config.code_review;
  const { policy, notes } = await readEffectivePolicy(git, policyCommit, limits);
  const workspace = await checkOut(session, change);
  const meter = new Meter({
    limits: { max_budget_usd: choices.maxBudgetUsd ?? limits.max_budget_usd },
    pricing: createPricing(config.prices),
  });
  const first = chooseReviewer(session, policy);
  const second =
    policy.secondOpinion ?? (limits.second_opinion_cli && { cli: limits.second_opinion_cli });
  const { round } = await reviewChange({
    change: {
      ...(await readChange(workspace.git, revision, { filesGit: git })),
      request: choices.instructions ?? 'Review the change.',
      description,
    },
    memory: NO_MEMORY,
    isFull: true,
    // A local review never approves, because nothing would be running to withdraw the approval at
    // the next push.
    policy: { ...policy, mayApprove: false },
    budgetCharacters: limits.max_diff_characters,
    readGuides: (paths) => readGuides(git, policyCommit, paths),
    ask: createAsk(session, workspace, meter, first),
    askSecond: second
      ? warnOnFailure(
          session,
          createAsk(session, workspace, meter, { ...second, cli: second.cli ?? first.cli }),
        )
      : undefined,
    sign: () => ({
      reviewed_by: meter.model ? `${first.cli}:${meter.model}` : '',
      duration_seconds: Number(meter.elapsedSeconds.toFixed(1)),
    }),
  });
  const { parse_failed, ...verdict } = round.review;
  if (parse_failed) {
    const message = `the reviewer's answer was not a review, so run it again. It began: ${truncate(verdict.summary, 300)}`;
    throw new CodeForgeError('run_failed', message);
  }

  round.notes.unshift(...change.notes, ...notes);
  const memory = rememberUsage(remember(NO_MEMORY, round), meter.usage);
  const review: LocalReview = {
    status: 'reviewed',
    ...verdict,
    verdict: verdictOf(memory),
    issues: [...openFindings(memory).map(({ finding }) => finding), ...reportUnread(round)],
    ...commits,
    omitted: round.omitted.map(({ path, reason }) => ({ path, reason })),
    notes: round.notes,
    usage: meter.usage,
  };
  return { review, memory };
}
