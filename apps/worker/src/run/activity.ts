import type { AgentOutput } from '@codeforge/contract';
import { truncate } from '@codeforge/runtime';
import type { WorkClock } from './work-clock.ts';

const MAX_STEPS = 20;
const MAX_STEP_CHARACTERS = 1000;

/** Remembers when a run's agents last showed a sign of life, and what they did last. */
export class Activity {
  /** The work clock's time at the latest sign of life. */
  lastAtSeconds = 0;
  /** The agents' latest messages and tool calls, oldest first. */
  readonly lastSteps: string[] = [];
  readonly #clock: WorkClock;

  constructor(clock: WorkClock) {
    this.#clock = clock;
  }

  readonly touch = (): void => {
    this.lastAtSeconds = this.#clock.seconds;
  };

  record({ type, content }: AgentOutput): void {
    this.touch();
    if (type !== 'text' && type !== 'tool_use') return;
    this.lastSteps.push(truncate(content, MAX_STEP_CHARACTERS));
    if (this.lastSteps.length > MAX_STEPS) this.lastSteps.shift();
  }
}
