/** Reads a form's values by field name. An empty field counts as unset. */
export class FormValues {
  readonly #data: FormData;

  constructor(form: HTMLFormElement) {
    this.#data = new FormData(form);
  }

  /** Returns the value untrimmed, for text whose indentation matters. */
  exact(name: string): string {
    const value = this.#data.get(name);
    return typeof value === 'string' ? value : '';
  }

  text(name: string): string {
    return this.exact(name).trim();
  }

  optional(name: string): string | undefined {
    return this.text(name) || undefined;
  }

  number(name: string): number | undefined {
    return this.text(name) ? Number(this.text(name)) : undefined;
  }

  isOn(name: string): boolean {
    return this.#data.has(name);
  }

  lines(name: string): string[] | undefined {
    const lines = this.text(name).split('\n');
    const filled = lines.map((line) => line.trim()).filter(Boolean);
    return filled.length > 0 ? filled : undefined;
  }

  /** Parses lines of `NAME=value`. */
  pairs(name: string): Record<string, string> | undefined {
    const pairs = this.lines(name)?.map((line, index) => {
      const at = line.indexOf('=');
      if (at < 1) throw new Error(`${name}: entry ${index + 1} is not written as NAME=value`);
      return [line.slice(0, at).trim(), line.slice(at + 1).trim()] as const;
    });
    return pairs && Object.fromEntries(pairs);
  }

  /** Returns the values of the fields named `PREFIX.NAME`, keyed by `NAME`. */
  under(prefix: string): Record<string, string> {
    const names = [...this.#data.keys()].filter((name) => name.startsWith(`${prefix}.`));
    return Object.fromEntries(
      names.map((name) => [name.slice(prefix.length + 1), this.text(name)]),
    );
  }
}
