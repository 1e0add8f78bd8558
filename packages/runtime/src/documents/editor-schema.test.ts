import { expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { parse } from 'yaml';
import { Settings } from '../config/schema.ts';
import { toEditorSchema } from './editor-schema.ts';

const schema = toEditorSchema(Settings, { title: 'Settings' });
const accepts = new Ajv2020({ strict: false, validateFormats: false }).compile(schema);

test.each([
  ['server: {port: 81, auth_token: 1234}', true],
  ['git: {allow_file_urls: yes}', true],
  ['code_review: {allowed_models: opus}', true],
  ['forges: {corp: {type: gitlab, url: "https://corp.example"}}', true],
  ['redis: {prefix: "codeforge:"}', true],
  ['redis:\nserver:\n  public_url:', true],
  ['sever: {port: 81}', false],
  ['server: {prot: 81}', false],
  ['server: {port: eighty}', false],
  ['forges: {corp: {type: svn}}', false],
])('an editor judges the settings %j as the server does: %s', (text, isValid) => {
  expect(accepts(parse(text))).toBe(isValid);
});

test('an editor can show what a setting is for, and its default', () => {
  expect(schema.properties.redis.properties.prefix).toMatchObject({
    description: expect.stringContaining('share a Redis'),
    default: 'codeforge',
  });
});
