import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pause } from '@codeforge/runtime';
import { scratchDir } from '../scratch.ts';
import type { ProductProcess } from '../stack/product-process.ts';
import { startBenchStack } from './bench-stack.ts';
import { PLAIN_START, fromPackage } from './from-package.ts';
import { interleave, median, readMemoryMb, type Figure } from './figures.ts';

const IDLE_MS = 20_000;

/**
 * Writes a script that stands in for Codex, because no model could be made to print this much. Its
 * events are 1 to 32 KB each.
 */
function writeVerboseCli(mb: number): string {
  const path = join(scratchDir('cli'), 'loud');
  const script = `#!/usr/bin/env node
const { once } = require('node:events');
const print = (event) => process.stdout.write(JSON.stringify(event) + '\\n') || once(process.stdout, 'drain');
(async () => {
  for (let n = 0, left = ${mb} * 2 ** 20; left > 0; n++) {
    const text = 'some output\\n'.repeat(80 << n % 6);
    left -= JSON.stringify(text).length;
    await print({ type: 'item.completed', item: { id: 'item_' + n, type: 'agent_message', text } });
  }
  await print({ type: 'turn.completed', usage: {} });
})();`;
  writeFileSync(path, script, { mode: 0o755 });
  return path;
}

/** Measures a worker's peak memory while it stores every event. Each sample uses a fresh worker. */
export async function measureOutputMemory(): Promise<Figure[]> {
  await using stack = await startBenchStack({ workers: 0 });
  const repo_url = stack.github.createRepo({ a: '1\n' }).cloneUrl;
  async function sample(mb: number): Promise<number> {
    const worker = await stack.addWorker({ 'cli.codex.path': writeVerboseCli(mb) });
    const task = await stack.client.runTask({
      repo_url,
      provider_key: 'github',
      prompt: 'Go',
      config: { cli: 'codex' },
    });
    if (task.status !== 'completed') throw new Error(`the task failed: ${task.error}`);
    const peakMb = readMemoryMb(worker.pid, 'VmHWM');
    await stack.stopWorkers();
    return peakMb;
  }
  const [value = 0, baselineValue = 0] = await interleave({ warmUps: 0, rounds: 3 }, [
    () => sample(200),
    () => sample(20),
  ]);
  const baseline = { name: '20 MB', value: baselineValue };
  return [
    {
      measure: "A worker's peak memory while a CLI prints 200 MB",
      unit: 'MB',
      value,
      baseline,
      target: { atMost: 1.3 },
    },
  ];
}

/**
 * Measures three gateways and three workers for each way of running, after they have been idle for
 * a while.
 */
export async function measureIdleMemory(): Promise<Figure[]> {
  await using stack = await startBenchStack({ workers: 0 });
  for (const options of [await fromPackage(), PLAIN_START])
    await Promise.all(
      [1, 2, 3].flatMap(() => [stack.addGateway({}, options), stack.addWorker({}, options)]),
    );
  await pause(IDLE_MS);
  const measure = (processes: ProductProcess[]): number =>
    median(processes.map(({ pid }) => readMemoryMb(pid, 'VmRSS')));
  return Object.entries({ gateway: stack.gateways.slice(1), worker: stack.workers }).flatMap(
    ([role, all]) => [
      {
        measure: `Idle memory of a ${role}`,
        unit: 'MB',
        value: measure(all.slice(0, 3)),
        target: { atMost: 150 },
      },
      { measure: 'The same, run from a checkout', unit: 'MB', value: measure(all.slice(3)) },
    ],
  );
}
