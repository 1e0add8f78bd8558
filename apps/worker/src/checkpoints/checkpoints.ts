import { isDeepStrictEqual } from 'node:util';
import { describeError, pause } from '@codeforge/runtime';
import { lockHeldTask, saveCheckpoint, type CheckpointState } from '@codeforge/store';
import { NO_CHANGES } from '@codeforge/workspace';
import { afterStop } from '../checkout/after-stop.ts';
import { listParentCommits, recordChanges } from '../checkout/record-changes.ts';
import { persist } from '../core/retries.ts';
import type { RecordedChanges } from '../run/run-result.ts';
import type { UnverifiedChanges } from '../run/run-source.ts';
import type { AgentProgress, AgentSession, Checkpoints, RunContext } from '../run/run.ts';

type Context = Omit<RunContext, 'checkpoints'>;

/** Saves a run's work so far, so that whatever stops the run, a later one continues from there. */
class RunCheckpoints implements Checkpoints {
  readonly #context: Context;
  /** The work that last reached verification. */
  #unverified: UnverifiedChanges | undefined;
  /** How many of the session's answers that work includes. */
  #answersInUnverified = 0;
  #saved: { turns: number; progress: AgentProgress } | undefined;
  #hasWarned = false;

  constructor(context: Context) {
    this.#context = context;
    this.#unverified = context.source.checkpoint?.unverified;
  }

  async saveForVerification(unverified: UnverifiedChanges): Promise<void> {
    // A run that starts from this very work has nothing to add, and may have a repair to continue.
    if (unverified === this.#context.source.checkpoint?.unverified) return;
    const progress = await this.#context.agent.getProgress();
    this.#unverified = unverified;
    this.#answersInUnverified = progress.answers.length;
    await this.#store(this.#context, progress, unverified.changes);
  }

  async saveAfterStop(): Promise<void> {
    // Until a model has answered this run, there is nothing that the last checkpoint lacks.
    if (this.#context.meter.usage.turns === 0 || this.#context.leaseLost.aborted) return;
    await this.#save(afterStop(this.#context), false).catch((error: unknown) => this.#warn(error));
  }

  /** Saves at each interval in which the conversation grew, until the result is disposed. */
  saveRegularly(): AsyncDisposable {
    const { deps, meter, signal } = this.#context;
    const ended = new AbortController();
    const saving = (async (): Promise<void> => {
      for (;;) {
        await pause(deps.config.workers.checkpoint_seconds * 1000, ended.signal);
        if (ended.signal.aborted) return;
        if (meter.usage.turns === 0) continue;
        await this.#save(this.#context, true).catch(async (error: unknown) => {
          if (!signal.aborted) await this.#warn(error);
        });
      }
    })();
    return {
      [Symbol.asyncDispose]() {
        ended.abort();
        return saving;
      },
    };
  }

  async #save(context: Context, isAgentRunning: boolean): Promise<void> {
    const { agent, kind, source, meter } = context;
    // The conversation is read first, so that it never tells of an edit which the files lack.
    const current = { turns: meter.usage.turns, progress: await agent.getProgress() };
    if (isAgentRunning && isDeepStrictEqual(current, this.#saved)) return;
    const changes = kind.mayWrite
      ? await recordChanges(context, { isAgentRunning, isUnfinished: true })
      : { snapshot: source.snapshot, summary: NO_CHANGES };
    await this.#store(context, current.progress, changes);
    this.#saved = current;
  }

  async #store(
    context: Context,
    { answers, ...conversations }: AgentProgress,
    { snapshot, summary, positions }: RecordedChanges,
  ): Promise<void> {
    const { deps, task, kind, source, meter, control } = context;
    const { baseBranch, baseCommit, headCommit, bundle, diff, extras } = snapshot;
    const state: CheckpointState = {
      revision: { baseBranch, baseCommit, headCommit, baseRef: source.snapshot.baseRef },
      handedCommit: source.startCommit,
      parentCommits: listParentCommits(source),
      agentPositions: positions,
      changes: summary,
      verification: await kind.judgeUnfinished?.(context, snapshot),
      answer: this.#unverified?.reply.answer,
      output: this.#unverified?.reply.output,
      attempt: this.#unverified?.attempt ?? 1,
      laterAnswers: answers.slice(this.#answersInUnverified),
      model: meter.model,
      workedSeconds: control.clock.seconds,
    };
    await persist(deps.store, async (tx) => {
      await lockHeldTask(tx, task);
      await saveCheckpoint(tx.db, task.id, { state, bundle, diff, ...conversations }, extras);
    });
  }

  /** A checkpoint that fails does not stop the run. The one before it stays. */
  async #warn(error: unknown): Promise<void> {
    const { deps, task, log } = this.#context;
    deps.logger.warn('could not save a checkpoint', { error });
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const content = `the work so far could not be saved: ${describeError(error)}`;
    await log.note(task.config.cli, content).catch(() => undefined);
  }
}

/** Gives a run its checkpoints, and has it save them for as long as an agent is working. */
export function withCheckpoints(context: Context): RunContext {
  const checkpoints = new RunCheckpoints(context);
  const ask: AgentSession['ask'] = async (question, options) => {
    await using _saving = checkpoints.saveRegularly();
    return await context.agent.ask(question, options);
  };
  return { ...context, checkpoints, agent: { ...context.agent, ask } };
}
