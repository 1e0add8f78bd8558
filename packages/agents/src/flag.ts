/** Returns a flag and its value, or no arguments if the value is undefined. */
export function flag(name: string, value: string | number | undefined): string[] {
  return value === undefined ? [] : [name, String(value)];
}
