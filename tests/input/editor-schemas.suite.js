import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, shareStack } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { parse } from 'yaml';

let stack;
beforeAll(async () => void (stack = await shareStack({ workers: 0 })));
afterAll(() => stack.close());

async function loadSchema(name) {
  const { body } = await stack.api.get(`/api/schemas/${name}.json`, { authorization: '' });
  const validate = new Ajv2020({ strict: false, validateFormats: false }).compile(body);
  return (yaml) => validate(parse(yaml, { merge: true }));
}

test.each([
  ['repository', 'verify: { commands: [make], protect: test/ }', 'verify: { comands: [make] }'],
  ['settings', 'server: { port: 8080 }', 'server: { prot: 8080 }'],
  [
    'workflow',
    '{ name: a, steps: [{ name: b, type: command, config: { run: make } }] }',
    '{ name: a, steps: [{ name: b, type: command, config: { rnu: make } }] }',
  ],
])('the %s schema needs no token, and shows an editor a misspelled key', async (name, ...files) => {
  expect(files.map(await loadSchema(name))).toEqual([true, false]);
});

test('every built-in workflow fits the served schema', async () => {
  const [fits, dir] = [await loadSchema('workflow'), join(CHECKOUT, 'packages/workflows/built-in')];
  const names = readdirSync(dir).filter((name) => name.endsWith('.yml'));
  expect(names).toContain('sast-fix.yml');
  expect(names.filter((name) => !fits(readFileSync(join(dir, name), 'utf8')))).toEqual([]);
});
