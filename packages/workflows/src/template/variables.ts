import type { Pipeline } from './parse-template.ts';
import { templateError } from './values.ts';

/** A template's variables. One that is declared inside a block lasts until that block ends. */
export class Variables<Value> {
  readonly #values = new Map<string, Value>();
  readonly #outer: Variables<Value> | undefined;

  constructor(outer?: Variables<Value>) {
    this.#outer = outer;
  }

  get(name: string): Value | undefined {
    return this.#holderOf(name).get(name);
  }

  /** Sets a pipeline's variables. A single variable takes the last value. */
  set({ variables, isAssignment }: Pipeline, ...values: Value[]): void {
    for (const [index, value] of values.slice(values.length - variables.length).entries()) {
      const name = variables[index] ?? '';
      (isAssignment ? this.#holderOf(name) : this.#values).set(name, value);
    }
  }

  #holderOf(name: string): Map<string, Value> {
    if (this.#values.has(name)) return this.#values;
    if (this.#outer) return this.#outer.#holderOf(name);
    throw templateError(`${name} is not declared; set it first with {{${name} := ...}}`);
  }
}
