import { CodeForgeError } from '@codeforge/runtime';
import type { LabelChange } from './project.ts';

/** Checks every name before any is sent. `findFault` says why a forge cannot take one. */
export function planLabels(
  change: LabelChange,
  findFault: (name: string) => string | undefined,
): LabelChange {
  const add = change.add.map((name) => name.trim());
  const remove = change.remove.map((name) => name.trim()).filter((name) => !add.includes(name));
  for (const name of [...add, ...remove]) {
    const fault = name ? findFault(name) : 'it is blank';
    if (fault) {
      throw new CodeForgeError('invalid_input', `cannot use the label "${name}": ${fault}`);
    }
  }
  return { add, remove };
}
