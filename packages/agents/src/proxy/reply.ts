/** A whole response to one of the proxy's clients. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
}

/** Returns an error in a format that both vendors' clients understand. */
export function errorReply(status: number, message: string, headers?: Reply['headers']): Reply {
  return {
    status,
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ type: 'error', error: { type: 'api_error', message } }),
  };
}
