import type { ReactNode } from 'react';
import type { Tone } from '../ui/badge.tsx';

interface Series {
  label: string;
  tone: Tone;
  /** The series has one value for each day. */
  values: number[];
}

interface ColumnsProps {
  label: string;
  days: string[];
  series: Series[];
  format(value: number): string;
  /** The top of the scale is at least this value. */
  minTop: number;
}

function formatDay(day: string): string {
  return new Date(day).toLocaleDateString('en', {
    month: 'short',
    day: 'numeric',
    timeZone: 'UTC',
  });
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Rounds up to the next round number whose half is round too. */
function roundUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value));
  return unit * ([1, 2, 4, 6, 8].find((step) => step * unit >= value) ?? 10);
}

/** Draws a stacked column for each day. A screen reader gets the same figures as a table. */
export function Columns({ label, days, series, format, minTop }: ColumnsProps): ReactNode {
  const stacks = days.map((day, index) => {
    const parts = series.map((each) => ({ ...each, value: each.values[index] ?? 0 }));
    return { day, parts, total: sum(parts.map(({ value }) => value)) };
  });
  const top = roundUp(Math.max(minTop, ...stacks.map(({ total }) => total)));
  const ticks = [0, Math.floor((days.length - 1) / 2), days.length - 1];
  return (
    <figure className="chart">
      <div className="plot" aria-hidden>
        <div className="scale">
          {[top, top / 2, 0].map((value) => (
            <span key={value}>{format(value)}</span>
          ))}
        </div>
        <div className="columns">
          {stacks.map(({ day, parts }) => (
            <div
              key={day}
              title={[formatDay(day), ...parts.map((p) => `${p.label}: ${format(p.value)}`)].join(
                '\n',
              )}
            >
              {parts
                .filter(({ value }) => value > 0)
                .map(({ label: name, tone, value }) => (
                  <i key={name} className={tone} style={{ height: `${(value / top) * 100}%` }} />
                ))}
            </div>
          ))}
        </div>
        <div className="days">
          {ticks.map((index) => (
            <span key={index}>{formatDay(days[index] ?? '')}</span>
          ))}
        </div>
      </div>
      <figcaption className="legend">
        {series.map(({ label: name, tone, values }) => (
          <span key={name}>
            <i className={tone} /> {name} <strong>{format(sum(values))}</strong>
          </span>
        ))}
      </figcaption>
      <div className="unseen">
        <table aria-label={label}>
          <tbody>
            {stacks.map(({ day, parts }) => (
              <tr key={day}>
                <th scope="row">{formatDay(day)}</th>
                {parts.map(({ label: name, value }) => (
                  <td key={name}>{`${name}: ${format(value)}`}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </figure>
  );
}

interface Bar {
  label: string;
  note?: string;
  value: number;
  text: string;
  tone: Tone;
}

/** A full bar stands for `scale`, or for the largest value if that is greater. */
export function Bars({ bars, scale = 0 }: { bars: Bar[]; scale?: number }): ReactNode {
  const full = Math.max(scale, ...bars.map(({ value }) => value)) || 1;
  return (
    <ul className="bars">
      {bars.map(({ label, note, value, text, tone }, index) => (
        <li key={index}>
          <span>
            {label} <span className="muted small">{note}</span>
          </span>
          <strong>{text}</strong>
          <div className="track">
            <i className={tone} style={{ width: `${(value / full) * 100}%` }} />
          </div>
        </li>
      ))}
    </ul>
  );
}
