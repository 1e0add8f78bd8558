import { CodeForgeError } from '@codeforge/runtime';
import type { Transaction } from './store.ts';

/**
 * Runs a change in a savepoint. If the change throws a `CodeForgeError`, it is rolled back and the
 * rest of the transaction can continue.
 */
export async function tryNested<T>(
  tx: Transaction,
  change: (tx: Transaction) => Promise<T>,
): Promise<{ done: T; refusal?: never } | { done?: never; refusal: CodeForgeError }> {
  try {
    return { done: await tx.db.transaction((db) => change({ ...tx, db })) };
  } catch (error) {
    if (error instanceof CodeForgeError) return { refusal: error };
    throw error;
  }
}
