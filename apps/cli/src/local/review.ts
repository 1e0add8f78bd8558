import { resolve } from 'node:path';
import { Severity, type CliName } from '@codeforge/contract';
import { forgeTraits } from '@codeforge/forge';
import {
  reviewLocalChanges,
  type LocalReview,
  type ReviewOptions,
  type ReviewProgress,
  type ReviewTarget,
} from '@codeforge/local-review';
import { findCiPull, reviewCiPull, type PullReview } from '@codeforge/local-review/ci';
import { CodeForgeError, describeError } from '@codeforge/runtime/basics';
import { EXIT } from '../exit-codes.ts';
import { watchInterrupt } from '../terminal/interrupt.ts';
import { hint, paint, plain } from '../terminal/print.ts';
import { describeOutput, startProgress, type Progress } from '../terminal/progress.ts';
import { UNREAD_SETTINGS, workingDirectory, hasUnreadSettings } from './working-directory.ts';
import { escapeWorkflowCommands } from './review-text.ts';
import { requireWritable, writeReport, type Destination } from './write-report.ts';

export interface ReviewFlags extends ReviewTarget {
  instructions?: string;
  format: Destination['format'];
  json?: boolean;
  output?: string;
  failOn: Severity | 'never';
  post?: boolean;
  cli?: CliName;
  model?: string;
  timeout?: number;
  maxBudgetUsd?: number;
}

const NO_PULL =
  '--post works in a job for a pull request: on GitHub Actions, a pull_request event; on GitLab CI, a merge request pipeline';

/**
 * A CI job's checkout has no uncommitted changes, so reviewing those by default would always pass.
 */
const NO_TARGET =
  'this job is for no pull request; say what to review with --base, --commit or --uncommitted';

function show(progress: Progress, event: ReviewProgress): void {
  if (event.type === 'stage') progress.status(event.message);
  else if (event.type !== 'output')
    progress.log(paint('yellow', escapeWorkflowCommands(plain(event.message)), process.stderr));
  else if (process.stderr.isTTY && event.output.type === 'tool_use') {
    const line = describeOutput(event.output, false);
    if (line) progress.log(line);
  }
}

async function runReview(
  flags: ReviewFlags,
  cwd: string,
  signal: AbortSignal,
): Promise<{ review: LocalReview } & Partial<PullReview>> {
  const { base, commit, uncommitted, post, timeout } = flags;
  const isTargetGiven = (base ?? commit ?? uncommitted) !== undefined;
  const pull = post || !isTargetGiven ? await findCiPull(process.env) : undefined;
  if (post && !pull) throw new CodeForgeError('invalid_input', NO_PULL);
  if (!pull && !isTargetGiven && (process.env.GITHUB_ACTIONS ?? process.env.GITLAB_CI))
    throw new CodeForgeError('invalid_input', NO_TARGET);
  if (post && pull && !pull.token)
    throw new CodeForgeError(
      'bad_config',
      `--post needs a token in ${forgeTraits[pull.repo.host.type].tokenVariable}`,
    );

  using progress = startProgress();
  const options: ReviewOptions & ReviewTarget = {
    ...flags,
    cwd,
    signal,
    timeoutSeconds: timeout,
    onProgress: (event) => show(progress, event),
  };
  return pull ? await reviewCiPull(pull, options) : { review: await reviewLocalChanges(options) };
}

export async function review(flags: ReviewFlags): Promise<void> {
  const signal = watchInterrupt();
  const cwd = workingDirectory();
  const file = flags.output ? resolve(cwd, flags.output) : undefined;
  const destination = { format: flags.json ? 'json' : flags.format, file } as const;
  if (hasUnreadSettings(cwd)) hint(`${UNREAD_SETTINGS.detail}; ${UNREAD_SETTINGS.remedy}`);
  if (file) await requireWritable(file);

  const { review: result, post } = await runReview(flags, cwd, signal).catch(
    async (error: unknown) => {
      signal.throwIfAborted();
      await writeReport({ status: 'failed', error: describeError(error) }, destination);
      if (!(error instanceof CodeForgeError)) throw error;
      throw new CodeForgeError(error.code, escapeWorkflowCommands(plain(error.message)), {
        cause: error,
      });
    },
  );
  await writeReport(result, destination);

  if (result.status === 'no_changes' && !flags.commit && !(flags.base && flags.uncommitted))
    hint(
      flags.base
        ? 'Add --uncommitted for work that is not committed.'
        : 'For commits, give --base BRANCH or --commit SHA.',
    );

  const posted = flags.post ? await post?.().finally(() => signal.throwIfAborted()) : undefined;
  if (posted)
    hint(posted.status === 'posted' ? `Posted: ${posted.url}` : `Not posted, as ${posted.reason}.`);

  const rank = (severity: Severity): number => Severity.options.indexOf(severity);
  const { failOn } = flags;
  if (failOn !== 'never' && result.issues.some(({ severity }) => rank(severity) <= rank(failOn)))
    process.exitCode = EXIT.badResult;
}
