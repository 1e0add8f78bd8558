import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

async function parseYaml(text: string): Promise<unknown> {
  const { parse } = await import('yaml');
  return parse(text);
}

/** Parses an OpenAPI document. YAML is slow to parse, so test files share the result as JSON. */
export async function parseDocument(text: string): Promise<unknown> {
  const { TEST_SCRATCH } = process.env;
  if (!TEST_SCRATCH) return parseYaml(text);
  const hash = createHash('sha256').update(text).digest('hex');
  const cached = join(TEST_SCRATCH, `openapi-${hash}.json`);
  if (!existsSync(cached)) {
    // Written under another name first, so that no other test file reads half of it.
    const draft = `${cached}.${randomUUID()}`;
    writeFileSync(draft, JSON.stringify(await parseYaml(text)));
    renameSync(draft, cached);
  }
  return JSON.parse(readFileSync(cached, 'utf8'));
}
