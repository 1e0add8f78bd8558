import type { Verification, VerifyPlan } from '@codeforge/contract';
import { isMatchable, matchPaths } from '@codeforge/review';
import { truncate } from '@codeforge/runtime';
import {
  getExtraCheckout,
  listChangedPaths,
  readTreeId,
  withCleanCopy,
  type Snapshot,
} from '@codeforge/workspace';
import { runScript } from '../commands/run-script.ts';
import type { Setting } from '../tasks/assignment.ts';
import { explainStop } from '../tasks/interruption.ts';
import { listChangedExtras } from './carry-verification.ts';
import { handedCommitOf } from './checkpoint.ts';

const OUTPUT_TAIL_BYTES = 8 * 1024;
const MAX_NAMED_PATHS = 20;

type Verdict = Pick<Verification, 'commands' | 'protected_changes' | 'error'>;

/**
 * A caller protects what the task was handed, such as another task's tests, and a repository what
 * it has committed. A breach that was found earlier stands until it is undone.
 */
function protectedSince({ run: { task }, source }: Setting): string {
  if (task.iteration === 1 && task.openSettings?.includes('verify'))
    return source.snapshot.baseCommit;
  return task.verification?.protected_changes?.since ?? handedCommitOf(source);
}

export async function findBreach(
  setting: Setting,
  globs: string[],
  { headCommit }: Snapshot,
): Promise<Verdict | undefined> {
  if (globs.length === 0) return undefined;
  const since = protectedSince(setting);
  const isProtected = matchPaths(globs);
  const paths = (await listChangedPaths(setting.workspace.git, since, headCommit))
    .filter((path) => !isMatchable(path) || isProtected(path))
    .slice(0, MAX_NAMED_PATHS)
    .map((path) => truncate(path, 300));
  if (paths.length === 0) return undefined;
  const error = `protected paths were changed: ${paths.join(', ')}`;
  return { commands: [], protected_changes: { paths, since }, error };
}

/** In a copy, the commands see only what was recorded, and nothing that they write is. */
async function runCommands(setting: Setting, plan: VerifyPlan, work: Snapshot): Promise<Verdict> {
  const commands: Verification['commands'] = [];
  const error = await withCleanCopy(setting.workspace, work, setting.run.signal, async (copy) => {
    for (const command of [...(plan.setup ?? []), ...plan.commands]) {
      const order = {
        script: `exec 2>&1; set -eo pipefail; ${command}`,
        tailBytes: OUTPUT_TAIL_BYTES,
      };
      const { exitCode, stdout, stderr } = await runScript(setting, copy, order);
      commands.push({ command, exit_code: exitCode, output: stdout + stderr });
      if (exitCode !== 0) return `"${truncate(command, 200)}" exited with ${exitCode}`;
    }
    return undefined;
  }).catch(explainStop);
  return { commands, error };
}

async function nameExtraTrees(
  { workspace }: Setting,
  work: Snapshot,
): Promise<Verification['extra_repos']> {
  if (!work.extras) return undefined;
  return Promise.all(
    listChangedExtras(work).map(async ({ name, headCommit: commit }) => {
      const tree = await readTreeId(getExtraCheckout(workspace, name).git, commit);
      return { name, tree, commit };
    }),
  );
}

/** Checks a snapshot once. */
export async function verifyWork(
  setting: Setting,
  plan: VerifyPlan,
  work: Snapshot,
  attempt: number,
): Promise<Verification> {
  const { log } = setting.run;
  const commit = work.headCommit;
  const tree = await readTreeId(setting.workspace.git, commit);
  const extra_repos = await nameExtraTrees(setting, work);
  await log.add({ type: 'system', event: 'verification_started', data: { attempt } });
  const verdict =
    (await findBreach(setting, plan.protect ?? [], work)) ??
    (await runCommands(setting, plan, work));
  const passed = verdict.error === undefined;
  const data = { attempt, passed, error: verdict.error };
  await log.add({ type: 'system', event: 'verification_completed', data });
  return { passed, attempts: attempt, tree, commit, extra_repos, ...verdict };
}
