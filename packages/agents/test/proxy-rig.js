import { Settings, createOutbound, listen } from '@codeforge/runtime';
import { MODEL_KEY } from '@codeforge/testkit';
import { Meter } from '../src/proxy/meter.ts';
import { createModelProxy } from '../src/proxy/model-proxy.ts';
import { openAiApi } from '../src/proxy/openai-api.ts';

const toClose = [];

/** Closes every proxy that a test started, and the servers behind them. */
export const closeProxies = () => Promise.all(toClose.splice(0).map((close) => close()));

/** Starts a proxy whose breaker never waits, and returns a function that posts to it. */
export async function startProxy(upstream, options = {}) {
  const { api = openAiApi, key = MODEL_KEY, limits = {}, idleSeconds = 600, waitAfter } = options;
  const baseUrl = upstream.url + (upstream.path ?? (api === openAiApi ? '/v1' : ''));
  const meter = new Meter({ limits, pricing: () => 0 });
  const seen = { troubles: [], fatalErrors: [], answered: [], progress: [], received: [] };
  const outbound = createOutbound(Settings.parse({}));
  const proxy = createModelProxy({
    api,
    endpoint: { baseUrl, key, keySource: 'THE_KEY_SETTING', idleSeconds, fetch: outbound.fetch },
    meter,
    breaker: {
      async waitAfter(trouble, signal) {
        seen.troubles.push(trouble);
        await waitAfter?.(signal);
      },
      onAnswered: () => seen.answered.push(true),
    },
    onProgress: () => seen.progress.push(true),
    onFatalError: (error) => seen.fatalErrors.push(error),
  });
  const { server, token } = proxy;
  server.on('request', (request) => request.on('end', () => seen.received.push(request.url)));
  const port = await listen(server, '127.0.0.1');
  toClose.push(proxy.close, upstream.close, () => server.close().closeAllConnections());
  const modelPath = [...api.routes.keys()][0];
  const post = (path = modelPath, bearer = token, extra = {}, signal) =>
    fetch(`http://127.0.0.1:${port}${path}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${bearer}`, 'anthropic-version': '2023-06-01' },
      body: JSON.stringify({ model: 'm', ...(api !== openAiApi && { max_tokens: 1 }), ...extra }),
      signal,
    });
  return Object.assign(post, { meter, proxy }, seen);
}
