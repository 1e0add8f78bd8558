import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, cleanEnv, scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { describeSettings } from './describe-settings.ts';

const SCRIPT = 'scripts/write-configuration-doc.ts';

test('every setting has a description; give it one with .describe(), last in its chain', () => {
  const undescribed = describeSettings().filter(({ description }) => !description?.trim());
  expect(undescribed.map(({ key }) => key)).toEqual([]);
});

test.each([
  ['server.port', { variable: 'CODEFORGE_SERVER__PORT', takes: 'whole number', fallback: '8080' }],
  ['server.cors_origins', { takes: 'list', fallback: undefined }],
  ['git.allow_file_urls', { takes: 'true or false', fallback: 'false' }],
  ['sandbox.mode', { takes: ['auto', 'required', 'off'], fallback: 'auto' }],
  ['forges.NAME.url', { variable: 'CODEFORGE_FORGES__NAME__URL', takes: 'URL' }],
])('%s is described as the schema has it', (key, expected) => {
  expect(describeSettings().find((setting) => setting.key === key)).toMatchObject(expected);
});

test(`docs/configuration.md is up to date; if not, run \`npx node ${SCRIPT}\``, () => {
  const fresh = join(scratchDir('docs'), 'configuration.md');
  execFileSync(process.execPath, [join(CHECKOUT, SCRIPT), fresh], { env: cleanEnv() });
  const kept = readFileSync(join(CHECKOUT, 'docs/configuration.md'), 'utf8');
  expect(kept).toBe(readFileSync(fresh, 'utf8'));
});
