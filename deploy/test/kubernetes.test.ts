import { cpSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { BlockList } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { routes } from '../../packages/contract/src/index.ts';
import { loadConfig } from '../../packages/runtime/src/index.ts';
import {
  checkManifests,
  hasKubectl,
  renderKustomization,
} from '../../packages/testkit/src/deploy/index.ts';
import { scratchDir } from '../../packages/testkit/src/scratch.ts';
import { CHECKOUT } from '../../packages/testkit/src/stack/product-process.ts';

const rendered = {};

const find = (overlay, kind, suffix = '') =>
  rendered[overlay].find((one) => one.kind === kind && one.metadata.name.endsWith(suffix));
const podOf = (overlay, role) => find(overlay, 'Deployment', role).spec.template.spec;
const inMb = (quantity) => 1024 * Number(/^(\d+)Gi$/.exec(quantity)[1]);

/**
 * Writes an overlay as an operator would: the example in another namespace, with its optional
 * component.
 */
function writeOwnOverlay() {
  const root = scratchDir('k8s');
  cpSync(join(CHECKOUT, 'k8s'), root, { recursive: true });
  const dir = join(root, 'overlays/example');
  const file = join(dir, 'kustomization.yaml');
  const edited = readFileSync(file, 'utf8').replace('namespace: codeforge', 'namespace: own');
  writeFileSync(file, edited.replace('# - ', '- '));
  return dir;
}

(hasKubectl ? describe : describe.skip)('the Kubernetes manifests', () => {
  beforeAll(async () => {
    const overlays = globSync('*', { cwd: join(CHECKOUT, 'k8s/overlays') });
    const dirs = [['own', writeOwnOverlay()], ...overlays.map((n) => [n, `k8s/overlays/${n}`])];
    await Promise.all(
      dirs.map(async ([name, dir]) => (rendered[name] = await renderKustomization(dir))),
    );
  });

  test('fit their schemas', async () => {
    expect(await checkManifests(Object.values(rendered).flat())).toBe('');
  });

  test('would not with a misspelt key or a bad number', async () => {
    const budget = structuredClone(find('example', 'PodDisruptionBudget'));
    budget.spec.selector.matchLables = {};
    budget.metadata.generation = 1.5;
    expect(await checkManifests([budget])).toMatch(/matchLables.*generation/s);
  });

  test('give the worker, and not the gateway, what bubblewrap needs', () => {
    const worker = podOf('example', 'worker');
    expect(worker.hostUsers).toBe(false);
    expect(worker.containers[0].securityContext).toMatchObject({
      procMount: 'Unmasked',
      seccompProfile: { type: 'Unconfined' },
      appArmorProfile: { type: 'Unconfined' },
    });
    expect(podOf('own', 'worker').containers[0].securityContext.seccompProfile.type).toBe(
      'Localhost',
    );
    expect(JSON.stringify(podOf('example', 'gateway'))).not.toMatch(/Unconfined|Unmasked/);
  });

  test('keep to the restricted level without the sandbox', () => {
    expect(JSON.stringify(rendered['no-sandbox'])).not.toMatch(
      /Unconfined|Unmasked|hostUsers|privileged/,
    );
    expect(find('no-sandbox', 'ConfigMap').data).toMatchObject({
      CODEFORGE_SANDBOX__MODE: 'auto',
      CODEFORGE_CLI__CODEX__PATH: '/nonexistent',
    });
    for (const pod of ['gateway', 'worker'].map((role) => podOf('no-sandbox', role))) {
      expect(pod.securityContext).toMatchObject({
        runAsNonRoot: true,
        seccompProfile: { type: 'RuntimeDefault' },
      });
      for (const { securityContext } of [...pod.initContainers, ...pod.containers]) {
        expect(securityContext).toEqual({
          allowPrivilegeEscalation: false,
          readOnlyRootFilesystem: true,
          capabilities: { drop: ['ALL'] },
        });
      }
    }
  });

  test('leave time to drain, and room for what the settings allow', () => {
    const { data } = find('example', 'ConfigMap');
    const { workers, sandbox, upkeep, server } = loadConfig(data, scratchDir('cwd')).config;
    const [gateway, worker] = ['gateway', 'worker'].map((role) => podOf('example', role));
    const STORE_RESULT_SECONDS = 120;
    const seconds = (name) => Number(data[`CODEFORGE_${name}_SECONDS`]);
    expect(gateway.terminationGracePeriodSeconds).toBeGreaterThan(
      seconds('SERVER__DRAIN') + seconds('SERVER__FINISH'),
    );
    expect(worker.terminationGracePeriodSeconds).toBeGreaterThan(
      seconds('WORKERS__DRAIN') + STORE_RESULT_SECONDS,
    );
    expect(worker.containers[0].livenessProbe.httpGet.path).toBe('/live');
    expect(inMb(worker.containers[0].resources.limits.memory)).toBeGreaterThan(
      workers.concurrency * sandbox.max_memory_mb,
    );
    expect(inMb(worker.volumes[0].emptyDir.sizeLimit)).toBeGreaterThan(
      upkeep.max_disk_mb + workers.concurrency * sandbox.max_disk_mb,
    );
    expect(find('example', 'ScaledObject').spec.triggers[0].metadata.threshold).toBe(
      String(workers.concurrency),
    );
    expect([gateway, worker].map((pod) => pod.containers[0].ports[0].containerPort)).toEqual([
      server.port,
      workers.port,
    ]);
    expect(JSON.stringify([gateway, worker])).not.toContain('/health');
  });

  test("scale on their own namespace's figure, and no apply undoes it", () => {
    expect(find('own', 'ScaledObject').spec.triggers[0].metadata.query).toContain(
      'namespace="own"',
    );
    expect(find('own', 'Deployment', 'worker').spec).not.toHaveProperty('replicas');
  });

  test('let every route through the ingress but the metrics', () => {
    const { paths } = find('example', 'Ingress').spec.rules[0].http;
    const isLetIn = (route) =>
      paths.some(
        ({ path, pathType }) =>
          route === path || (pathType === 'Prefix' && route.startsWith(join(path, '/'))),
      );
    const all = [...Object.values(routes).map(({ path }) => path), '/console', '/console/tasks'];
    expect(all.filter((path) => !isLetIn(path))).toEqual(['/metrics']);
  });

  test('open HTTPS to public addresses, and to no private or metadata range', () => {
    const rules = rendered.example
      .filter(({ kind }) => kind === 'NetworkPolicy')
      .flatMap(({ spec }) => spec.egress ?? [])
      .filter(({ ports }) => !ports || ports.some(({ port }) => port === 443));
    function isIn(address, cidr) {
      const range = new BlockList();
      range.addSubnet(cidr.split('/')[0], Number(cidr.split('/')[1]));
      return range.check(address);
    }
    const isOpen = (address) =>
      rules
        .flatMap(({ to }) => to)
        .some(
          ({ ipBlock: { cidr, except = [] } }) =>
            isIn(address, cidr) && !except.some((range) => isIn(address, range)),
        );
    const closed = ['10.96.0.1', '172.20.0.1', '192.168.1.1', '169.254.169.254', '100.100.100.200'];
    expect([...closed, '203.0.113.7'].filter(isOpen)).toEqual(['203.0.113.7']);
  });
});
