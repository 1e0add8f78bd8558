// Fits a fixture's addresses and times to the run that loads it. Sealed and compressed values are
// never touched.

const DAY_MS = 86_400_000;
/** Long enough for every pause before a retry to be over, and far too short for upkeep. */
const DOWNTIME_MS = 600_000;

const TIME = /\b(\d{4}-\d\d-\d\d)([T ])(\d\d:\d\d:\d\d)/g;
const QUOTED_DAY = /(?<=['"])\d{4}-\d\d-\d\d(?=['"])/g;

const placeholder = (name: string): string => `${name}.invalid`;

/** The fakes have other ports in each run, so a fixture names them as `github.invalid` and so on. */
export function hideHosts(text: string, hosts: Record<string, string>): string {
  return Object.entries(hosts).reduce(
    (result, [name, host]) => result.replaceAll(new RegExp(`${host}\\b`, 'g'), placeholder(name)),
    text,
  );
}

export function fillHosts(text: string, hosts: Record<string, string>): string {
  return Object.entries(hosts).reduce(
    (result, [name, host]) => result.replaceAll(placeholder(name), host),
    text,
  );
}

/** Moves all times alike, as if the release had stopped ten minutes before `now`. */
export function shiftTimes(text: string, recordedAt: Date, now: Date): string {
  const shiftMs = Math.floor((now.getTime() - DOWNTIME_MS - recordedAt.getTime()) / 1000) * 1000;
  const days = Math.floor(now.getTime() / DAY_MS) - Math.floor(recordedAt.getTime() / DAY_MS);
  const add = (time: string, ms: number): string => new Date(Date.parse(time) + ms).toISOString();
  return text
    .replaceAll(TIME, (_, day: string, separator: string, time: string) =>
      add(`${day}T${time}Z`, shiftMs).slice(0, 19).replace('T', separator),
    )
    .replaceAll(QUOTED_DAY, (day) => add(day, days * DAY_MS).slice(0, 10));
}
