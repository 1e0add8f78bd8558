import type { ModelProvider } from '@codeforge/contract';
import { tryParseJson } from '@codeforge/runtime';
import { z } from 'zod';
import { callForge, type ProviderAccess } from '../forge-error.ts';
import type { TokenVerdict } from './account.ts';
import { verifyToken } from './verify-token.ts';
import { parseResponse } from './parse-response.ts';

interface ModelList {
  defaultBaseUrl: string;
  path: string;
  authorize(key: string): Record<string, string>;
}

const MODEL_LISTS: Record<ModelProvider, ModelList> = {
  anthropic: {
    defaultBaseUrl: 'https://api.anthropic.com',
    path: '/v1/models',
    authorize: (key) => ({ 'x-api-key': key, 'anthropic-version': '2023-06-01' }),
  },
  openai: {
    defaultBaseUrl: 'https://api.openai.com/v1',
    path: '/models',
    authorize: (key) => ({ authorization: `Bearer ${key}` }),
  },
};

const Models = z.object({ data: z.array(z.unknown()) });

/** Verifies the key by listing the models, which costs nothing. */
export function verifyModelKey(
  provider: ModelProvider,
  {
    baseUrl,
    ...access
  }: Omit<ProviderAccess, 'host'> & { baseUrl: string | undefined; token: string },
): Promise<TokenVerdict> {
  const list = MODEL_LISTS[provider];
  const host = { url: baseUrl ?? list.defaultBaseUrl };
  return verifyToken(async () => {
    const headers = list.authorize(access.token);
    const response = await callForge({ ...access, host }, host.url + list.path, { headers });
    parseResponse(host, Models, tryParseJson(await response.text()));
    return {};
  });
}
