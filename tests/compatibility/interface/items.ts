// An interface is a list of lines. Each names an item, as `POST /api/v1/tasks > body > prompt`, and
// may end in one fact about it:
//
//   ITEM: string       it has this type
//   ITEM = "codex"     this is one of its values
//   ITEM (always)      a response always has it
//   ITEM (required)    a caller must give it

const SEPARATOR = ' > ';
const FACT = /(: [\w -]+| = .+| \((always|required)\))$/;

export const child = (parent: string, name: string): string => parent + SEPARATOR + name;
export const hasType = (item: string, type: string): string => `${item}: ${type}`;
export const hasValue = (item: string, value: unknown): string =>
  `${item} = ${JSON.stringify(value)}`;
export const always = (item: string): string => `${item} (always)`;
export const required = (item: string): string => `${item} (required)`;

const isRequirement = (line: string): boolean => line.endsWith(' (required)');

/** The item that a line is about, and then each item that holds it. */
function lineage(line: string): string[] {
  const names = line.replace(FACT, '').split(SEPARATOR);
  return names.map((_, index) => names.slice(0, names.length - index).join(SEPARATOR));
}

/** The changes that would break a program written against `released`. Additions are not among them. */
export function findBreaks(released: string[], current: string[]): string[] {
  const [before, now] = [new Set(released), new Set(current)];
  const releasedItems = new Set(released.flatMap(lineage));

  // A list of words may open up to any text.
  const isKept = (line: string): boolean =>
    now.has(line) || now.has(line.replace(/ = ".*"$/, ': string'));
  // What is required inside something new binds only the callers that use the new thing.
  const bindsOldCallers = (line: string): boolean => releasedItems.has(lineage(line)[1] ?? '');

  const removed = released.filter((line) => !isRequirement(line) && !isKept(line));
  const added = current.filter((line) => isRequirement(line) && !before.has(line));
  return [
    ...removed.map((line) => `removed: ${line}`),
    ...added.filter(bindsOldCallers).map((line) => `newly required: ${line}`),
  ];
}
