// A table's first rows, on which its header and the columns of the edges' ends are chosen.
import type { JSX } from "preact";
import type { ReadOptions, TablePreview } from "../../engine/index.js";
import { Checkbox, Select } from "../../shared/ui/controls.js";

interface Props {
  table: TablePreview;
  onChange(change: ReadOptions): void;
}

function columnsOf(table: TablePreview): number[] {
  const width = Math.max(0, ...table.rows.map((row) => row.length), ...(table.columns ?? []));
  return Array.from({ length: width }, (_, at) => at + 1);
}

function Preview({ table }: { table: TablePreview }): JSX.Element {
  const columns = columnsOf(table);
  const mark = (column: number): string => (table.columns?.includes(column) ? "import-end" : "");
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls needs the keyboard
    <section class="import-table" aria-label="The first rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col" class={mark(column)}>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row, at) => (
            <tr key={at} class={table.header && at === 0 ? "import-header" : ""}>
              {columns.map((column) => (
                <td key={column} class={mark(column)}>
                  {row[column - 1]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function EndChoice({ table, onChange, end }: Props & { end: 0 | 1 }): JSX.Element | null {
  const { columns, header, rows } = table;
  if (!columns) return null;
  const title = (column: number): string => {
    const name = header && rows[0]?.[column - 1];
    return name ? `${column}: ${name}` : `Column ${column}`;
  };
  const choose = (column: number): void => {
    // Choosing the other end's column swaps the two.
    const other = column === columns[1 - end] ? columns[end] : columns[1 - end];
    onChange({ columns: end === 0 ? [column, other] : [other, column] });
  };
  return (
    <Select
      label={end === 0 ? "Edges from" : "Edges to"}
      value={columns[end]}
      options={columnsOf(table).map((column) => [column, title(column)] as const)}
      onChange={choose}
    />
  );
}

/** The top of a table, with the choice of its header and of the columns that hold the edges. */
export function TableChoices(props: Props): JSX.Element {
  return (
    <>
      <Preview table={props.table} />
      <div class="import-fields">
        <EndChoice {...props} end={0} />
        <EndChoice {...props} end={1} />
        <Checkbox
          label="The first row is a header"
          value={props.table.header}
          onChange={(header) => props.onChange({ header })}
        />
      </div>
    </>
  );
}
