/** Tokens of one request. The three kinds of input do not overlap. */
export interface TokenCount {
  input: number;
  cacheRead: number;
  cacheWrite: number;
  output: number;
}

export const NO_TOKENS: TokenCount = { input: 0, cacheRead: 0, cacheWrite: 0, output: 0 };

/** Everything that the proxy knows about a vendor's API. */
export interface ModelApi {
  vendor: 'anthropic' | 'openai';
  defaultBaseUrl: string;
  /** The variable from which the vendor's own tools take their key. */
  keyVariable: string;
  /** The paths that a CLI may POST to, each with its path under the base URL. */
  routes: ReadonlyMap<string, { path: string; isFree?: boolean }>;
  authorize(key: string): Record<string, string>;
  /** Matches the type of a stream's event that shows that the model has begun to produce. */
  outputEvent: RegExp;
  /** Says whether an answer is whole once its stream has had this event. */
  endsAnswer(payload: unknown): boolean;
  /** Returns the updated count after one stream event, or after a whole response. */
  count(soFar: TokenCount, payload: unknown): TokenCount;
}
