import type { CommandOutput, Verification } from '@codeforge/contract';
import { getTask, openTaskSecrets } from '@codeforge/store';
import type { Snapshot } from '@codeforge/workspace';
import { recordChanges } from '../checkout/record-changes.ts';
import { runScanner } from '../checkout/run-scanner.ts';
import { runScript } from '../checkout/run-script.ts';
import type { KindDefaults, RunKind } from '../run/run-kind.ts';
import type { ChangesResult } from '../run/run-result.ts';
import { hasDiff } from '../run/run-source.ts';
import type { RunContext } from '../run/run.ts';
import {
  coversSnapshot,
  inheritVerification,
  listChangedExtras,
} from '../verification/inherit-verification.ts';
import { verifyChanges } from '../verification/verify-changes.ts';

const TAIL_BYTES = 64 * 1024;

type Draft = Pick<ChangesResult, 'reply' | 'changes'>;

async function runCommand(context: RunContext): Promise<Draft> {
  const { deps, task, source, workspace } = context;
  // A script must not run before the run's progress is stored, which proves that its lease is good.
  await context.log.flush();
  const { run: script, report } = task.config;
  const { env } = openTaskSecrets(deps.store.vault, task);
  const { exitCode, stdout, stderr } = script
    ? await (report ? runScanner : runScript)(context, workspace, {
        script,
        env,
        tailBytes: TAIL_BYTES,
      })
    : { exitCode: 0, stdout: '', stderr: '' };
  const conflicts = source.conflicts ?? [];
  const output: CommandOutput = { exit_code: exitCode, stdout, stderr, conflicts };
  const changes = await recordChanges(context);
  return { reply: { answer: stdout, output }, changes };
}

/** Lists the verifications of the files that the run took over or merged. */
async function listEarlierVerifications(context: RunContext): Promise<Verification[]> {
  const { deps, task, kind, source } = context;
  const merged = await Promise.all(
    (kind.mergeTaskIds ?? [])
      .filter((id) => !source.conflicts?.some(({ task_id }) => task_id === id))
      .map((id) => getTask(deps.store.db, { teamId: task.teamId, id })),
  );
  return [task, ...merged].flatMap(({ verification }) => verification ?? []);
}

async function verifyOrInherit(
  context: RunContext,
  snapshot: Snapshot,
): Promise<Verification | undefined> {
  const { task, workspace } = context;
  const { verify } = task.config;
  const earlier = await listEarlierVerifications(context);
  const inherited = await inheritVerification(workspace.git, earlier, snapshot);
  // The repository's own checks run only on changes that nobody has checked yet.
  const isUnchanged = !hasDiff(snapshot) && listChangedExtras(snapshot).length === 0;
  const needsNoCheck = isUnchanged || (inherited && coversSnapshot(inherited, snapshot));
  if (!verify || (needsNoCheck && task.openSettings?.includes('verify'))) return inherited;
  return verifyChanges(context, verify, snapshot, 1);
}

/** A workflow's step merges other tasks' changes or runs a script, with no model. */
export function commandKind(
  defaults: KindDefaults,
  { mergeTaskIds }: Pick<RunKind, 'mergeTaskIds'>,
): RunKind<Draft> {
  return {
    ...defaults,
    name: 'command',
    mergeTaskIds,
    settingsFrom: 'base',
    agent: undefined,
    mayWrite: true,
    work: runCommand,
    async check(context, draft) {
      const verification = await verifyOrInherit(context, draft.changes.snapshot);
      return { type: 'changes', ...draft, verification };
    },
  };
}
