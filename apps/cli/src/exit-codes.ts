export const EXIT = {
  ok: 0,
  /**
   * The command could not do its job: it was refused, found no server, or its review did not
   * finish.
   */
  error: 1,
  usage: 2,
  /**
   * The command worked but the result is bad: a task or a run failed, or a review or a check found
   * problems.
   */
  badResult: 3,
  interrupted: 130,
} as const;

export const EXIT_HELP = `
Exit codes:
  0  done
  1  it could not be done, as when a server refuses or a review does not finish
  2  wrong usage
  3  the task or run failed, or the review, doctor or validate found faults`;
