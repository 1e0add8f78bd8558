import { CodeForgeError } from '@codeforge/runtime';
import type { Transaction } from './store.ts';

/** Makes a change that may be refused. A refusal undoes it, and leaves the rest of the transaction good. */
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
