import type { Client } from '@codeforge/contract/client';
import {
  keepPreviousData,
  useMutation,
  useQuery,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { createContext, use } from 'react';

export interface Session {
  client: Client;
  team: string;
  isAdmin: boolean;
  canWrite: boolean;
  actAs(team: string): void;
  signOut(why?: string): void;
}

/** The response type of one of the client's methods. */
export type Answer<Name extends keyof Client> = Awaited<ReturnType<Client[Name]>>;

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('nobody is signed in');
  return session;
}

/**
 * Fetches data, and fetches it again after every write. While a new key loads, the previous key's
 * data stays visible.
 */
export function useRead<Data>(
  key: unknown[],
  read: (client: Client) => Promise<Data>,
  { pollMs, isEnabled }: { pollMs?: number; isEnabled?: boolean } = {},
): UseQueryResult<Data> {
  const { client } = useSession();
  return useQuery({
    queryKey: key,
    queryFn: () => read(client),
    refetchInterval: pollMs,
    enabled: isEnabled,
    placeholderData: keepPreviousData,
  });
}

export function useWrite<Data, Input = void>(
  write: (client: Client, input: Input) => Promise<Data>,
): UseMutationResult<Data, Error, Input> {
  const { client } = useSession();
  // The input may be a secret, so it must not stay in the cache.
  return useMutation({ mutationFn: (input: Input) => write(client, input), gcTime: 0 });
}
