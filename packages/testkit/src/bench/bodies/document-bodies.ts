import { gzipSync } from 'node:zlib';
import type { Route } from '@codeforge/contract';
import { KB, MB, asJson, asYaml, fill, keyed, times } from './costly-body.ts';
import type { CostlyBody, Payload } from './costly-body.ts';

type Builders = Record<string, () => Payload>;

export function gzipped({ body, headers }: Payload): Payload {
  return { body: gzipSync(body), headers: { ...headers, 'content-encoding': 'gzip' } };
}

/** A gzip stream may have many members, so a gigabyte is built from one megabyte. */
function gzipBomb(): Payload {
  const { body, headers } = gzipped({ body: ' '.repeat(MB) });
  return { body: Buffer.concat(times(1000, () => Buffer.from(body))), headers };
}

function aliasBomb(): Payload {
  const lines = times(8, (n) => `a${n + 1}: &a${n + 1} [${times(10, () => `*a${n}`).join()}]`);
  return asYaml(['a0: &a0 []', ...lines].join('\n'));
}

const JSON_BODIES: Builders = {
  '340,000 empty steps': () => asJson({ steps: times(340_000, () => ({})) }),
  '500,000 levels': () => ({ body: '['.repeat(500_000) + ']'.repeat(500_000) }),
  '19,000 unknown keys': () => asJson(keyed(19_000, 'x'.repeat(40))),
  'a number of 127,000 digits': () => ({ body: `{"name":${'9'.repeat(127_000)}}` }),
  'a megabyte of escapes': () => ({ body: `{"name":"${fill('\\u20ac', MB - 20)}"}` }),
  'a gigabyte in gzip': gzipBomb,
};

const YAML_BODIES: Builders = {
  'an alias bomb': aliasBomb,
  'a long text, aliased 10,000 times': () =>
    asYaml(`a: &a ${fill('x', 80 * KB)}\nb: [${fill('*a,', 30_000)}]`),
  '14,000 levels in brackets': () => asYaml(`a: ${'['.repeat(14_000)}${']'.repeat(14_000)}`),
  '29,000 levels of dashes': () => asYaml(`${'- '.repeat(29_000)}a`),
  '9,000 keys in YAML': () => asYaml(times(9000, (n) => `k${n}: a`).join('\n')),
  'a megabyte of YAML': () => asYaml(fill('- a\n', MB)),
};

/** Lists the bodies that are costly to parse, whatever the route's schema is. */
export function listDocumentBodies(route: Route): CostlyBody[] {
  const builders = { ...JSON_BODIES, ...(route.takesYaml && YAML_BODIES) };
  return Object.entries(builders).map(([what, build]) => ({ route, what, build }));
}
