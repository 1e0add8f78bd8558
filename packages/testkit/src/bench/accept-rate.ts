import { join } from 'node:path';
import { Pool } from 'undici';
import { ProductProcess } from '../stack/product-process.ts';
import { startBenchStack } from './bench-stack.ts';
import { interleave, type Figure } from './figures.ts';

const CONNECTIONS = 32;
const ROUND_MS = 1000;
const ROUNDS = { warmUps: 5, rounds: 11 };

async function countAccepted(url: string, token: string, task: object): Promise<number> {
  const pool = new Pool(url, { connections: CONNECTIONS });
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const request = { path: '/api/v1/tasks', method: 'POST', headers, body: JSON.stringify(task) };
  const startedAt = performance.now();
  let accepted = 0;
  async function keepSending(): Promise<void> {
    while (performance.now() - startedAt < ROUND_MS) {
      const { statusCode, body } = await pool.request(request);
      if (statusCode !== 201) throw new Error(`a task was refused: ${await body.text()}`);
      await body.dump();
      accepted++;
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepSending));
  const perSecond = (accepted * 1000) / (performance.now() - startedAt);
  await pool.close();
  return perSecond;
}

/** Measures how fast the gateway accepts tasks that have a 1 KB prompt. No worker runs. */
export async function measureAcceptRate(): Promise<Figure[]> {
  await using stack = await startBenchStack({ workers: 0 });
  const { api, client, databaseUrl, settings } = stack;
  const bare = new ProductProcess(
    [databaseUrl, String(settings['redis.url'])],
    {},
    {
      program: [process.execPath, join(import.meta.dirname, 'bare-server.ts')],
    },
  );
  try {
    const task = { repo_url: `${stack.github.url}/acme/app`, prompt: 'Mend it. '.repeat(114) };
    const bareUrl = await bare.ready();
    const [asAdmin = 0, asTeam = 0, baselineValue = 0] = await interleave(ROUNDS, [
      () => countAccepted(api.url, api.token, task),
      () => countAccepted(api.url, client.token, { ...task, provider_key: 'github' }),
      () => countAccepted(bareUrl, api.token, task),
    ]);
    const baseline = { name: 'Express, INSERT and add', value: baselineValue };
    const figure = { unit: '/s', baseline, target: { atLeast: 0.7 } } as const;
    return [
      { ...figure, measure: 'Tasks accepted', value: asAdmin },
      { ...figure, measure: "The same with a team's token and a stored key", value: asTeam },
    ];
  } finally {
    await bare.stop();
  }
}
