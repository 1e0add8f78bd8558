import { CodeForgeError } from '@codeforge/runtime';

/** A command was stopped because the worker's disk filled up, which need not be its own fault. */
export class DiskFullError extends CodeForgeError {
  /** Whether the command was writing much itself. */
  readonly mayBeCause: boolean;

  /** `ownPart` says what the command was writing. It is left out for one that only stood by. */
  constructor(ownPart?: string) {
    const detail = ownPart ? ` ${ownPart}` : '';
    const message = `the run was stopped because the worker's disk filled up${detail}; write less, or give the workers more disk`;
    super('too_large', message, { taskCode: 'too_large' });
    this.mayBeCause = ownPart !== undefined;
  }
}
