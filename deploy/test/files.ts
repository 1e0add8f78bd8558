import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '../../packages/testkit/src/stack/product-process.ts';

export function read(path: string): string {
  return readFileSync(join(CHECKOUT, path), 'utf8');
}

/** Returns the distinct matches in all the deployment files and in docs/deployment.md. */
export function findEverywhere(pattern: RegExp): string[] {
  const patterns = [
    'docker-compose.yml',
    'docs/deployment.md',
    '{deploy,k8s}/**/*{.yml,.yaml,Dockerfile}',
  ];
  const files = globSync(patterns, { cwd: CHECKOUT });
  return [...new Set(files.flatMap((path) => read(path).match(pattern) ?? []))];
}
