import { compile } from 'json-p3';
import { z } from 'zod';

const Json = z.json();

/** A path that can match many values gives a list, and any other its one value or null. */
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
