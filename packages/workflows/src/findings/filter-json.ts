import { jsonParser, type Token } from 'stream-json/core/parser.js';

/** Says what is kept of one JSON value. */
export interface Filter {
  /** Returns the filter for a field or an item, or undefined to drop it. `index` counts both. */
  enter(key: string | undefined, index: number): Filter | undefined;
  /** A string is cut to this length. */
  maxCharacters?: number;
  /** A string's pieces are passed here as they come, and an empty string is kept in its place. */
  divert?(piece: string): void;
}

interface Container {
  /** The filter is undefined inside a value that is dropped. */
  filter: Filter | undefined;
  key?: string;
  count: number;
  hasKeptAny: boolean;
}

/** This only reserves addresses. Callers stop at limits of their own, which are far lower. */
const MAX_KEPT_BYTES = 256 * 2 ** 20;
const GROWTH_BYTES = 256 * 1024;

const PARSER_OPTIONS = {
  streamKeys: false,
  streamNumbers: false,
  packStrings: false,
  maxDepth: 200,
  maxPackedLength: 100_000,
};

/** Copies the wanted parts of a JSON text that comes in pieces. It never holds the other parts. */
export class JsonFilter implements Disposable {
  keptCharacters = 0;
  /** This counts the objects and arrays that are kept. */
  keptContainers = 0;
  readonly #parse = jsonParser(PARSER_OPTIONS);
  readonly #top: Container;
  readonly #open: Container[] = [];
  /** A buffer that can grow takes its memory from the system, which gets it back when it shrinks. */
  readonly #kept = new ArrayBuffer(0, { maxByteLength: MAX_KEPT_BYTES });
  #keptBytes = 0;
  #pending = '';
  #string: { filter: Filter; charactersLeft: number } | undefined;

  constructor(filter: Filter) {
    this.#top = { filter: { enter: () => filter }, count: 0, hasKeptAny: false };
  }

  /** Returns false if the text so far is not the start of valid JSON. */
  write(piece: string): boolean {
    let tokens: Token[];
    try {
      const parsed = this.#parse(piece);
      tokens = typeof parsed === 'object' ? parsed.values : [];
    } catch {
      return false;
    }
    for (const token of tokens) this.#take(token);
    this.#flush();
    return true;
  }

  /** Returns the JSON that was kept, or undefined unless the text was a whole object or array. */
  end(): Buffer | undefined {
    const isWhole = this.keptContainers > 0 && this.#open.length === 0;
    return isWhole ? Buffer.from(this.#kept, 0, this.#keptBytes) : undefined;
  }

  /** Frees what was kept, without waiting for the collector. */
  [Symbol.dispose](): void {
    this.#kept.resize(0);
  }

  #flush(): void {
    const bytes = Buffer.byteLength(this.#pending);
    if (this.#keptBytes + bytes > this.#kept.byteLength)
      this.#kept.resize(this.#keptBytes + bytes + GROWTH_BYTES);
    this.#keptBytes += Buffer.from(this.#kept, this.#keptBytes, bytes).write(this.#pending);
    this.#pending = '';
  }

  #keep(text: string): void {
    this.#pending += text;
    this.keptCharacters += text.length;
  }

  /** Begins a value, and returns its filter if it is kept. */
  #begin(): Filter | undefined {
    const parent = this.#open.at(-1) ?? this.#top;
    const filter = parent.filter?.enter(parent.key, parent.count++);
    if (!filter) return undefined;
    if (parent.hasKeptAny) this.#keep(',');
    if (parent.key !== undefined) this.#keep(`${JSON.stringify(parent.key)}:`);
    parent.hasKeptAny = true;
    return filter;
  }

  #take(token: Token): void {
    const { name } = token;
    if (name === 'startObject' || name === 'startArray') {
      const filter = this.#begin();
      this.#open.push({ filter, count: 0, hasKeptAny: false });
      if (filter) this.#keep(name === 'startObject' ? '{' : '[');
      if (filter) this.keptContainers++;
    } else if (name === 'endObject' || name === 'endArray') {
      if (this.#open.pop()?.filter) this.#keep(name === 'endObject' ? '}' : ']');
    } else if (name === 'keyValue') (this.#open.at(-1) ?? this.#top).key = token.value;
    else if (name === 'startString') {
      const filter = this.#begin();
      this.#string = filter && { filter, charactersLeft: filter.maxCharacters ?? Infinity };
      if (filter) this.#keep('"');
    } else if (name === 'stringChunk') this.#addToString(token.value);
    else if (name === 'endString') {
      if (this.#string) this.#keep('"');
    } else if ('value' in token && this.#begin()) this.#keep(String(token.value));
  }

  #addToString(piece: string): void {
    if (!this.#string) return;
    const { filter, charactersLeft } = this.#string;
    if (filter.divert) filter.divert(piece);
    else if (charactersLeft > 0)
      this.#keep(JSON.stringify(piece.slice(0, charactersLeft)).slice(1, -1));
    this.#string.charactersLeft -= piece.length;
  }
}
