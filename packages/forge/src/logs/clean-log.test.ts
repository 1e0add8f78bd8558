import { expect, test } from '@jest/globals';
import { cleanLog } from './clean-log.ts';

test.each([
  ['2026-01-02T03:04:05.123456Z 01O \u001B[32;1m$ make\u001B[0;m', '$ make'],
  [
    'section_start:1:build[collapsed=true]\r\u001B[0KBuilding\nsection_end:2:build\r\u001B[0K\nok',
    'Building\nok',
  ],
  ['2026-01-02T03:04:05.1234567Z ##[error]exit 1', '##[error]exit 1'],
  ['10%\r100%\r\n\n\tdone\0', '100%\n\n\tdone'],
])('cleans %j', (log, text) => {
  expect(cleanLog(log)).toBe(text);
});
