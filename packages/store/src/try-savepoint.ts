import { CodeForgeError } from '@codeforge/runtime';
import type { Transaction } from './store.ts';

/**
 * Runs a change in a savepoint. If the change throws a `CodeForgeError`, it is rolled back and the
 * rest of the transaction can continue.
 */
export async function trySavepoint<T>(
  tx: Transaction,
  change: (tx: Transaction) => Promise<T>,
): Promise<{ value: T; error?: never } | { value?: never; error: CodeForgeError }> {
  try {
    return { value: await tx.db.transaction((db) => change({ ...tx, db })) };
  } catch (error) {
    if (error instanceof CodeForgeError) return { error };
    throw error;
  }
}
