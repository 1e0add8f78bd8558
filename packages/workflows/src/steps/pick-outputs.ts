import { compile } from 'json-p3';
import { z } from 'zod';

const Json = z.json();

/**
 * A path that can match several values returns a list. Any other path returns its one value, or
 * null.
 */
export function pickOutputs(
  paths: Record<string, string>,
  document: unknown,
): Record<string, unknown> {
  const json = Json.parse(document);
  return Object.fromEntries(
    Object.entries(paths).map(([name, path]) => {
      const query = compile(path);
      const values = query.query(json).values();
      return [name, query.singularQuery() ? (values[0] ?? null) : values];
    }),
  );
}
