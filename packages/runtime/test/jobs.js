// The tests of `bounded` run these in the helper process.
import { existsSync, writeFileSync } from 'node:fs';
import { invalidField } from '../src/errors.ts';

export const echo = async (value) => value;
export const describeProcess = () => ({ pid: process.pid, variables: Object.keys(process.env) });
export const backtrack = () => /^(a+)+$/.test(`${'a'.repeat(60)}!`);

export function fillHeap() {
  for (const kept = []; ;) kept.push(Array.from({ length: 2 ** 16 }).fill(0.5));
}

export function fillBuffers() {
  // These end at 1 GB, so that a broken limit fails the test and spares the machine.
  return Array.from({ length: 1024 }, () => Buffer.alloc(2 ** 20, 1)).length;
}

export function refuse() {
  throw invalidField('name', 'is taken');
}

export function crash() {
  throw new TypeError('a bug');
}

/** Ends its own process as the kernel would, unless the file shows that it has done so before. */
export function dieOnce(file) {
  if (file && existsSync(file)) return 'survived';
  if (file) writeFileSync(file, '');
  return process.kill(process.pid, 'SIGKILL');
}
