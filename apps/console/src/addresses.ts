/**
 * The gateway's URL is derived from this script's own URL, because a proxy may add a path prefix.
 */
export const GATEWAY_URL = import.meta.url.replace(/\/console\/assets\/[^/]*$/, '');

export const CONSOLE_PATH = new URL(`${GATEWAY_URL}/console`).pathname;
