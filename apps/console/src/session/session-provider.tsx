import { ApiError, createClient } from '@codeforge/contract/client';
import { MutationCache, QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import { GATEWAY_URL } from '../addresses.ts';
import type { Login } from './login.ts';
import { SessionContext, type Session } from './session.ts';

function createCache(signOut: Session['signOut']): QueryClient {
  function onError(error: Error): void {
    if (error instanceof ApiError && error.status === 401)
      signOut('Your token is no longer accepted. It may have been revoked.');
  }
  const cache: QueryClient = new QueryClient({
    queryCache: new QueryCache({ onError }),
    mutationCache: new MutationCache({ onError, onSettled: () => void cache.invalidateQueries() }),
    // The client does its own retries, and a gateway on this machine is reachable even when the
    // browser is offline.
    defaultOptions: {
      queries: { retry: false, networkMode: 'always' },
      mutations: { networkMode: 'always' },
    },
  });
  return cache;
}

interface Props {
  login: Login;
  onChange(login: Login): void;
  signOut: Session['signOut'];
  children: ReactNode;
}

export function SessionProvider({ login, onChange, signOut, children }: Props): ReactNode {
  const [cache] = useState(() => createCache(signOut));
  const session = useMemo((): Session => {
    const { token, team, isAdmin, canWrite } = login;
    const client = createClient({ url: GATEWAY_URL, token, team });
    const actAs = (other: string): void => onChange({ ...login, team: other });
    return { client, team, isAdmin, canWrite, actAs, signOut };
  }, [login, onChange, signOut]);
  return (
    <QueryClientProvider client={cache}>
      <SessionContext value={session}>{children}</SessionContext>
    </QueryClientProvider>
  );
}
