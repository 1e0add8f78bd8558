/** What a CLI passes to a hook on standard input. Both CLIs use these names. */
export interface HookEvent {
  hook_event_name: string;
  cwd: string;
  tool_name: string;
  tool_input: Record<string, unknown>;
}

/**
 * Lists the absolute paths that a tool call names for editing. It is passed to the hook as text, so
 * it may use nothing outside its own body.
 */
export type ListEditedPaths = (event: HookEvent) => string[];

export interface HookSettings {
  /** The checkout's root. */
  root: string;
  /** The address of the worker's bridge, with its token. */
  url: string;
  commands: string[];
  /** This file's time says when the commands last ran, or else when the CLI started. */
  stampFile: string;
  timeLimitSeconds: number;
  maxPaths: number;
  outputCharacters: number;
}

/** What came of running the `after_edit` commands once. */
export interface AfterEditReport {
  /** A command without an exit code was stopped at the time limit. */
  failure?: { commandIndex: number; exitCode?: number; output: string };
  rewritten: string[];
}

/** What the hook asks of the worker. Paths are relative to the checkout's root. */
export type HookRequest =
  | { type: 'before_edit' | 'select_unprotected'; paths: string[] }
  | ({ type: 'report' } & AfterEditReport);

export interface HookAnswer {
  /** What the model is to be told. Before an edit, a message refuses it. */
  message?: string;
  paths?: string[];
}
