function tidy(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // Swagger UI makes its examples from these, where the type or the format gives better ones.
  if (key === 'pattern' && (this.format === 'uuid' || this.format === 'date-time'))
    return undefined;
  if (typeof value === 'number' && Math.abs(value) === Number.MAX_SAFE_INTEGER) return undefined;

  // zod wraps each optional reference, though only one with a description beside it needs that.
  const isWrapper = typeof value === 'object' && value && 'allOf' in value;
  if (!isWrapper || Object.keys(value).length > 1 || !Array.isArray(value.allOf)) return value;
  return value.allOf.length === 1 ? value.allOf[0] : value;
}

/** A copy of a document, without what zod writes into its schemas that no reader needs. */
export function tidySchemas(document: object): object {
  return JSON.parse(JSON.stringify(document), tidy);
}
