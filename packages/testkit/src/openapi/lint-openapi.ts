import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { z } from 'zod';
import { cleanEnv, scratchDir } from '../scratch.ts';

/** The project states no license, so the document names none. */
const SKIPPED_RULES = ['info-license', 'info-license-strict'];

const Report = z.object({
  problems: z.array(
    z.object({
      ruleId: z.string(),
      message: z.string(),
      location: z.array(z.object({ pointer: z.string().optional() })),
    }),
  ),
});

/** Every error and warning that Redocly's recommended rules find in a document. */
export async function lintOpenApi(document: string): Promise<string[]> {
  const cwd = scratchDir('openapi');
  writeFileSync(join(cwd, 'openapi.yaml'), document);
  const home = dirname(createRequire(import.meta.url).resolve('@redocly/cli/package.json'));
  const skips = SKIPPED_RULES.map((rule) => `--skip-rule=${rule}`);
  const { stdout, stderr } = await execa(
    process.execPath,
    [join(home, 'bin/cli.js'), 'lint', 'openapi.yaml', '--format=json', ...skips],
    {
      cwd,
      env: cleanEnv({ REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' }),
      extendEnv: false,
      reject: false,
    },
  );
  if (!stdout) throw new Error(`Redocly gave no report: ${stderr}`);
  return Report.parse(JSON.parse(stdout)).problems.map(
    ({ ruleId, message, location }) => `${ruleId} at ${location[0]?.pointer}: ${message}`,
  );
}
