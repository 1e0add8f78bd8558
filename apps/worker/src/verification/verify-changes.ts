import type { Verification, VerifyPlan } from '@codeforge/contract';
import { listUnmatchedBounded, selectProtectedBounded } from '@codeforge/review';
import { TooCostlyError, ifTooCostly, truncate } from '@codeforge/runtime';
import {
  findComparisonBase,
  getExtraCheckout,
  listChangedPaths,
  listFilesAt,
  readTreeId,
  type Snapshot,
} from '@codeforge/workspace';
import { runScript } from '../checkout/run-script.ts';
import { throwIfTrouble } from '../core/worker-health.ts';
import { OUTPUT_TAIL_BYTES, describeExit } from '../environment/run-steps.ts';
import { explainStop } from '../run/interruption.ts';
import { protectedSince } from '../run/protected-since.ts';
import type { CheckedOut, RunContext } from '../run/run.ts';
import { listChangedExtras } from './inherit-verification.ts';

const MAX_NAMED_PATHS = 20;

type Verdict = Pick<Verification, 'commands' | 'protected_changes' | 'error'>;

export async function checkProtectedPaths(
  context: CheckedOut,
  globs: string[],
  snapshot: Snapshot,
): Promise<Verdict | undefined> {
  if (globs.length === 0) return undefined;
  const since = protectedSince(context);
  const { git } = context.workspace;
  const changed = await listChangedPaths(
    git,
    await findComparisonBase(git, since, snapshot),
    snapshot.headCommit,
  );
  if (changed.length === 0) return undefined;
  const selected = await selectProtectedBounded(globs, changed).catch(
    ifTooCostly((error) => error),
  );
  if (selected instanceof TooCostlyError) return { commands: [], error: selected.message };
  const paths = selected.slice(0, MAX_NAMED_PATHS).map((path) => truncate(path, 300));
  if (paths.length === 0) return undefined;
  const error = `protected paths were changed: ${paths.join(', ')}`;
  return { commands: [], protected_changes: { paths, since }, error };
}

/** A pattern may guard a file that does not exist yet, so one without a match is only reported. */
async function reportUnmatched(
  context: RunContext,
  globs: string[],
  attempt: number,
): Promise<string[] | undefined> {
  if (globs.length === 0) return undefined;
  const { workspace, task, log } = context;
  const files = await listFilesAt(workspace.git, protectedSince(context), ['.']);
  const unmatched = await listUnmatchedBounded(globs, files).catch(ifTooCostly(() => []));
  if (unmatched.length === 0) return undefined;
  if (attempt === 1)
    await log.note(
      task.config.cli,
      `these patterns of verify.protect match no file: ${unmatched.join(', ')}`,
    );
  return unmatched;
}

/** Runs the commands in a clean copy, so they see only recorded files and their own writes are discarded. */
async function runCommands(
  context: RunContext,
  plan: VerifyPlan,
  snapshot: Snapshot,
): Promise<Verdict> {
  const commands: Verification['commands'] = [];
  const error = await context.environment
    .inCleanCopy(snapshot, async (copy, setup) => {
      commands.push(...setup);
      for (const command of plan.commands) {
        if (commands.at(-1)?.exit_code) break;
        const request = {
          script: `exec 2>&1; set -eo pipefail; ${command}`,
          tailBytes: OUTPUT_TAIL_BYTES,
        };
        const { exitCode, stdout, stderr } = await runScript(context, copy, request);
        commands.push({ command, exit_code: exitCode, output: stdout + stderr });
      }
      const last = commands.at(-1);
      return last?.exit_code ? describeExit(last) : undefined;
    })
    .catch(async (cause: unknown) => {
      await throwIfTrouble(context.deps.health, cause, context.task.id);
      return explainStop(cause);
    });
  return { commands, error };
}

async function readExtraTrees(
  { workspace }: RunContext,
  snapshot: Snapshot,
): Promise<Verification['extra_repos']> {
  if (!snapshot.extras) return undefined;
  return Promise.all(
    listChangedExtras(snapshot).map(async ({ name, headCommit: commit }) => {
      const tree = await readTreeId(getExtraCheckout(workspace, name).git, commit);
      return { name, tree, commit };
    }),
  );
}

/** Verifies a snapshot once. */
export async function verifyChanges(
  context: RunContext,
  plan: VerifyPlan,
  snapshot: Snapshot,
  attempt: number,
): Promise<Verification> {
  const { log } = context;
  const commit = snapshot.headCommit;
  const tree = await readTreeId(context.workspace.git, commit);
  const extra_repos = await readExtraTrees(context, snapshot);
  await log.add({ type: 'system', event: 'verification_started', data: { attempt } });
  const unmatched_protect = await reportUnmatched(context, plan.protect ?? [], attempt);
  const verdict =
    (await checkProtectedPaths(context, plan.protect ?? [], snapshot)) ??
    (await runCommands(context, plan, snapshot));
  const passed = verdict.error === undefined;
  const data = { attempt, passed, error: verdict.error };
  await log.add({ type: 'system', event: 'verification_completed', data });
  return { passed, attempts: attempt, tree, commit, extra_repos, unmatched_protect, ...verdict };
}
