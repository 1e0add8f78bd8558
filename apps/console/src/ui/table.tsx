import type { ReactNode } from 'react';

interface Props<Row> {
  label: string;
  rows: Row[];
  keyOf(row: Row): string | number;
  /** Maps each heading to its cell. The first column names the row. */
  columns: Record<string, (row: Row) => ReactNode>;
  actions?(row: Row): ReactNode;
  empty: ReactNode;
}

/** On a narrow screen each row becomes a card. */
export function Table<Row>({ label, rows, keyOf, columns, actions, empty }: Props<Row>): ReactNode {
  if (rows.length === 0) return empty;
  return (
    <div className="table">
      <table aria-label={label}>
        <thead>
          <tr>
            {Object.keys(columns).map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
            {actions && <th aria-label="Actions" />}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)}>
              {Object.entries(columns).map(([heading, cell]) => (
                <td key={heading} data-label={heading}>
                  {cell(row)}
                </td>
              ))}
              {actions && (
                <td>
                  <div className="row row-actions">{actions(row)}</div>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Shows a row's name, with a muted line under it. */
export function Named({ name, children }: { name: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <>
      <div className="name">{name}</div>
      {children && <div className="muted small">{children}</div>}
    </>
  );
}
