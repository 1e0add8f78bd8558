/** A failure of a model's endpoint that may pass, such as a 429, a 529 or a dropped connection. */
export interface ModelTrouble {
  message: string;
  retryAfterSeconds?: number;
  /** How long the request has already waited in vain, if the endpoint was silent. */
  silentSeconds?: number;
}

/** Decides when a request that met trouble is sent again. */
export interface Breaker {
  /** Resolves when the request may be sent again. If it rejects, the run ends with that error. */
  waitAfter(trouble: ModelTrouble, signal: AbortSignal): Promise<void>;
  /** Is called when an answer's first output arrives. */
  onAnswered(): void;
}
