import { CodeForgeError } from '@codeforge/runtime';
import { DiskFullError } from '@codeforge/workspace';
import { expect, test } from '@jest/globals';
import { Interruption } from '../run/interruption.ts';
import { readSymptom } from './read-symptom.ts';

const FULL = 'fatal: write error: No space left on device';
const systemError = (code, message) => Object.assign(new Error(message), { code });

test.each([
  ['named', new CodeForgeError('run_failed', `git read-tree failed: ${FULL}`)],
  ['named', new DiskFullError()],
  ['named', new Error('wrapped', { cause: systemError('EDQUOT', 'EDQUOT: write') })],
  ['named', new CodeForgeError('run_failed', 'git add failed: bwrap: setting up uid map')],
  ['unclear', new CodeForgeError('run_failed', 'codex failed: it exited with 1')],
  ['unclear', new CodeForgeError('bad_config', 'a stored secret was sealed with another key')],
  ['none', new CodeForgeError('provider_unavailable', 'the forge answered 503')],
  ['none', new CodeForgeError('provider_refused', `the push was refused: remote: ${FULL}`)],
  ['none', new CodeForgeError('too_large', 'it wrote too much')],
  ['none', systemError('57P01', 'terminating connection')],
  ['none', new Interruption('canceled')],
])('the symptom is %s in case %#', (type, error) => {
  expect(readSymptom(error).type).toBe(type);
});
