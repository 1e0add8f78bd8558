import { CodeForgeError } from '@codeforge/runtime';
import type { LabelChange } from './project.ts';

/** Checks every label before any is sent. `findProblem` says why the forge cannot accept a name. */
export function planLabels(
  change: LabelChange,
  findProblem: (name: string) => string | undefined,
): LabelChange {
  const add = change.add.map((name) => name.trim());
  const remove = change.remove.map((name) => name.trim()).filter((name) => !add.includes(name));
  for (const name of [...add, ...remove]) {
    const problem = name ? findProblem(name) : 'it is blank';
    if (problem) {
      throw new CodeForgeError('invalid_input', `cannot use the label "${name}": ${problem}`);
    }
  }
  return { add, remove };
}
