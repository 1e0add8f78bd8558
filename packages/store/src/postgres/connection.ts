import pg from 'pg';
import { parseIntoClientConfig } from 'pg-connection-string';

const CONNECT_TIMEOUT_MS = 5000;

/** A process that freezes inside a transaction must not hold its row locks for ever. */
export const IDLE_TRANSACTION_MS = 10_000;

export interface PostgresAddress {
  url: string;
  /** The certificate authorities to trust, if Node's own are not enough. */
  authorities?: string[];
}

type ConnectionOptions = pg.ClientConfig & { password?: string };

function locate({ url, authorities }: PostgresAddress): ConnectionOptions {
  if (!authorities) return { connectionString: url };
  // The driver lets a URL's `sslmode` replace every TLS option, so the URL is taken apart here. A
  // `sslrootcert` in the URL still wins.
  const parsed = parseIntoClientConfig(url);
  if (!parsed.ssl) return { connectionString: url };
  const password = typeof parsed.password === 'string' ? parsed.password : undefined;
  return {
    ...parsed,
    password,
    ssl: { ca: authorities, ...(parsed.ssl === true ? {} : parsed.ssl) },
  };
}

/** These options set no startup parameter, because a pooler such as PgBouncer would refuse it. */
export function connectionOptions(address: PostgresAddress): ConnectionOptions {
  return { ...locate(address), connectionTimeoutMillis: CONNECT_TIMEOUT_MS, keepAlive: true };
}

/** Runs `work` on a connection of its own, and closes that connection afterwards. */
export async function withConnection<T>(
  options: pg.ClientConfig,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = new pg.Client(options).on('error', () => undefined);
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** Returns the SQL that sets the server's time limits until the end of the transaction. */
export function localTimeLimits(statementMs: number): string {
  return `set local statement_timeout = ${statementMs};
    set local idle_in_transaction_session_timeout = ${IDLE_TRANSACTION_MS}`;
}
