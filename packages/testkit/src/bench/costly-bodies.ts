import { readFileSync } from 'node:fs';
import pLimit from 'p-limit';
import { startBenchStack } from './bench-stack.ts';
import { prepareBodies } from './bodies/prepare-bodies.ts';
import { percentile, readMemoryMb, type Figure } from './figures.ts';
import { fromPackage } from './from-package.ts';
import { probeHealthDuring } from './health-probe.ts';

/** A fourth webhook of 5 MB would pass the gateway's budget for bodies, and be refused unread. */
const AT_ONCE = { documents: 6, fields: 2, webhooks: 3, reports: 3 };
const HELPER_POLL_MS = 20;

/** The helper is replaced after a costly job, so its peak must be read while it lives. */
function readHelperPeakMb(gatewayPid: number | undefined): number {
  try {
    const children = readFileSync(`/proc/${gatewayPid}/task/${gatewayPid}/children`, 'utf8');
    const pids = children.match(/\d+/g) ?? [];
    return Math.max(0, ...pids.map((pid) => readMemoryMb(Number(pid), 'VmHWM') || 0));
  } catch {
    return 0;
  }
}

/** Measures how a gateway answers `/health`, and how large it grows, under the costliest bodies. */
export async function measureCostlyBodies(): Promise<Figure[]> {
  await using stack = await startBenchStack({ workers: 0 });
  const { lists, send } = await prepareBodies(stack);
  const { url } = await stack.addGateway({}, await fromPackage());
  const pid = stack.gateways.at(-1)?.pid;

  let helperPeakMb = 0;
  using _poll = setInterval(() => {
    helperPeakMb = Math.max(helperPeakMb, readHelperPeakMb(pid));
  }, HELPER_POLL_MS);
  const sendAll = (kind: keyof typeof lists): Promise<unknown> =>
    pLimit(AT_ONCE[kind]).map(lists[kind], (body) => send(url, body));
  const answers = await probeHealthDuring(url, async () => {
    await Promise.all((['documents', 'fields', 'webhooks', 'reports'] as const).map(sendAll));
  });

  const timesMs = answers.map(({ ms }) => ms);
  const sent = Object.values(lists).flat();
  const routeCount = new Set(sent.map(({ route }) => route)).size;
  return [
    {
      measure: `\`/health\` at p99, under ${sent.length.toLocaleString('en')} costly bodies at ${routeCount} routes`,
      unit: 'ms',
      value: percentile(timesMs, 0.99),
      target: { atMost: 100 },
    },
    { measure: 'Its slowest answer', unit: 'ms', value: percentile(timesMs, 1) },
    {
      measure: 'Its answers other than 200',
      unit: '',
      value: answers.filter(({ status }) => status !== 200).length,
      target: { atMost: 0 },
    },
    {
      measure: "That gateway's peak memory",
      unit: 'MB',
      value: readMemoryMb(pid, 'VmHWM'),
      target: { atMost: 300 },
    },
    { measure: "Its helper process's peak memory", unit: 'MB', value: helperPeakMb },
  ];
}
