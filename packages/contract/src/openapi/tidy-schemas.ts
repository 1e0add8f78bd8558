function tidy(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // Swagger UI builds examples from patterns and bounds, but the type or format gives better ones.
  if (key === 'pattern' && (this.format === 'uuid' || this.format === 'date-time'))
    return undefined;
  if (typeof value === 'number' && Math.abs(value) === Number.MAX_SAFE_INTEGER) return undefined;

  // zod wraps every optional reference in `allOf`, which is needed only beside a description.
  const isWrapper = typeof value === 'object' && value && 'allOf' in value;
  if (!isWrapper || Object.keys(value).length > 1 || !Array.isArray(value.allOf)) return value;
  return value.allOf.length === 1 ? value.allOf[0] : value;
}

/** Copies a document, removing the clutter that zod adds to its schemas. */
export function tidySchemas(document: object): object {
  return JSON.parse(JSON.stringify(document), tidy);
}
