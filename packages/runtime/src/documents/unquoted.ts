/** A scalar that was written without quotes. It stays text until a schema gives it a type. */
export class Unquoted {
  readonly text: string;
  /** YAML has joined its lines with spaces. */
  readonly isMultiline: boolean;
  /** YAML took the rest of its line, which begins like `#12`, for a comment. */
  readonly endsAtNumberSign: boolean;

  constructor(text: string, { isMultiline = false, endsAtNumberSign = false } = {}) {
    this.text = text;
    this.isMultiline = isMultiline;
    this.endsAtNumberSign = endsAtNumberSign;
  }
}

/** Returns true if the text is a number that is written back in exactly the same way. */
export function isExactNumber(text: string): boolean {
  return Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER && String(Number(text)) === text;
}
