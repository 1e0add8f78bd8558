import { readFileSync, readdirSync } from 'node:fs';
import { toEditorSchema } from '@codeforge/runtime/basics';
import { expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { parse } from 'yaml';
import { PolicyFile } from './policy-schema.ts';
import { readSections } from './policy-sections.ts';

const DOCS = new URL('../../../../docs/', import.meta.url);
const accepts = new Ajv2020({ strict: false }).compile(toEditorSchema(PolicyFile, { title: '' }));
const verdictsOn = (text) => ({
  editor: accepts(parse(text)),
  reader: readSections(Buffer.from(text), PolicyFile).problems.length === 0,
});

test("an editor and the reader take the manual's examples", () => {
  const examples = readdirSync(DOCS)
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => [
      ...readFileSync(new URL(name, DOCS), 'utf8').matchAll(/```yaml\n([^]*?)```/g),
    ])
    .flatMap(([, text]) => (/^(#.*\n)*(review|task|verify):/.test(text) ? text : []));
  expect(examples.length).toBeGreaterThan(1);
  for (const text of examples)
    expect({ text, ...verdictsOn(text) }).toEqual({ text, editor: true, reader: true });
});

test.each([
  ['review: {approve: no, model: 4.10, ignore: docs, second_opinion: yes}', true],
  ['review: {instructions: [a, {paths: b, text: c}]}', true],
  ['review: {instructions: {paths: b, text: c}}', true],
  ['review:\ntask:\n  model:', true],
  ['verify: {commands: make, protect: "test/**, package.json"}', true],
  ['verfy: {commands: make}', false],
  ['verify: {commands: make, protekt: a}', false],
  ['review: {instructions: [{path: b, text: c}]}', false],
  ['review: {block_on: high}', false],
  ['task: {max_turns: many}', false],
])('an editor and the reader agree that %j is valid: %s', (text, isValid) => {
  expect(verdictsOn(text)).toEqual({ editor: isValid, reader: isValid });
});
