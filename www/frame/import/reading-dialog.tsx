// The dialog that says how a file was read, and lets the user read it another way.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Format, ReadOptions, ReadReport } from "../../engine/index.js";
import { edgesText } from "../../shared/drawing/summaries.js";
import { current } from "../../shared/state/network.js";
import type { Reading } from "../../shared/state/recipe.js";
import { Dialog, NumberField, Select } from "../../shared/ui/controls.js";
import { counted } from "../../shared/ui/format.js";
import "./dialogs.css";
import { closeDialog, dismissDoubts, isInDoubt } from "./dialogs.js";
import { FORMAT_NAMES } from "./format-names.js";
import { Rivals } from "./rivals.js";
import { forgetRefusal, read, refusal, source } from "./source.js";
import { TableChoices } from "./table-choices.js";

const AUTOMATIC = [undefined, "Automatic"] as const;
const FORMATS = [AUTOMATIC, ...(Object.entries(FORMAT_NAMES) as [Format, string][])];
const DELIMITERS = [
  AUTOMATIC,
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  [" ", "Spaces"],
  ["|", "Vertical bar"],
  [":", "Colon"],
] as const;
const ENCODINGS = [
  AUTOMATIC,
  ["windows-1252", "Western"],
  ["macintosh", "Western (Mac)"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["gb18030", "Chinese, simplified"],
  ["big5", "Chinese, traditional"],
  ["shift_jis", "Japanese"],
  ["euc-kr", "Korean"],
] as const;

function Outcome({ report }: { report?: ReadReport }): JSX.Element | null {
  const open = current.value;
  if (!open) return null;
  const { vertices, isolated } = open.info;
  const isShownApart = (note: string): boolean =>
    isInDoubt.value && Boolean(report?.doubts.includes(note));
  return (
    <div class="import-outcome" role="status">
      <p>
        <strong>
          {report && `${FORMAT_NAMES[report.format]}: `}
          {counted(vertices, "vertex", "vertices")}, {edgesText(open)}.
        </strong>
        {isolated > 0 && ` Kept ${counted(isolated, "vertex", "vertices")} without an edge.`}
        {open.network.data.positions && " Its stored positions are among the layouts."}
        {open.warnings.length === 0 && " Nothing was changed."}
      </p>
      <ul>
        {open.warnings
          .filter((note) => !isShownApart(note))
          .map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
      </ul>
    </div>
  );
}

const SIDES = [AUTOMATIC, [false, "One"], [true, "Two"]] as const;

function VertexTable({ reading }: { reading: Reading }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const { vertexTable } = reading;
  const use = (vertexTable?: File): void => void read({ ...reading, vertexTable });
  return (
    <div class="row import-vertex-table">
      {vertexTable && <p class="clipped">Vertices from {vertexTable.name}</p>}
      <button
        type="button"
        class="button small"
        onClick={() => (vertexTable ? use() : picker.current?.click())}
      >
        {vertexTable ? "Remove" : "Add a table of the vertices"}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="Table of the vertices"
        onChange={({ currentTarget }) => {
          use(currentTarget.files?.[0]);
          currentTarget.value = "";
        }}
      />
    </div>
  );
}

/** Each change reads the file again at once. */
function Choices({ reading, report }: { reading: Reading; report?: ReadReport }): JSX.Element {
  const { options } = reading;
  const table = report ? report.table : refusal.value?.table;
  const readAs = (options: ReadOptions): void => void read({ ...reading, options });
  // Chosen columns mean nothing once the rows are split, or taken, in another way.
  const reshape = (change: ReadOptions): void =>
    readAs({ ...options, columns: undefined, ...change });
  const isChosen = Object.values(options).some((option) => option !== undefined);
  const data = report && isInDoubt.value && current.value?.original.data;
  const others = report?.alternatives.filter(({ rival }) => !(rival && data)) ?? [];
  const hasSides = table?.columns || ["matrix", "mtx", "npy"].includes(report?.format ?? "");
  return (
    <>
      {data && <Rivals reading={reading} data={data} report={report} onKeep={dismissDoubts} />}
      {others.length > 0 && (
        <fieldset class="import-readings">
          <legend class="field-label">Other readings</legend>
          {others.map(({ label, options }) => (
            <button key={label} type="button" class="button small" onClick={() => readAs(options)}>
              {label}
            </button>
          ))}
        </fieldset>
      )}
      {table && table.rows.length > 0 && (
        <TableChoices table={table} onChange={(change) => readAs({ ...options, ...change })} />
      )}
      <div class="import-fields">
        <Select<Format | undefined>
          label="Format"
          value={options.format}
          options={FORMATS}
          onChange={(format) => reshape({ format })}
        />
        {table?.sheet === undefined && (
          <Select<string | undefined>
            label="Encoding"
            value={options.encoding}
            options={ENCODINGS}
            onChange={(encoding) => readAs({ ...options, encoding })}
          />
        )}
        {table?.delimiter && (
          <Select<string | undefined>
            label="Separator"
            value={options.delimiter}
            options={DELIMITERS}
            onChange={(delimiter) => reshape({ delimiter })}
          />
        )}
        {table && (
          <NumberField
            label="Rows above the table"
            value={table.skipped}
            min={0}
            max={9999}
            onChange={(skip) => reshape({ skip })}
          />
        )}
        {hasSides && (
          <Select<boolean | undefined>
            label="Kinds of vertex"
            value={options.twoMode}
            options={SIDES}
            onChange={(twoMode) => readAs({ ...options, twoMode })}
          />
        )}
        <VertexTable reading={reading} />
      </div>
      <div class="row spread">
        <p class="hint">The file is read on this computer, and sent nowhere.</p>
        <button type="button" class="button small" disabled={!isChosen} onClick={() => readAs({})}>
          Reset the choices
        </button>
      </div>
    </>
  );
}

export function ReadingDialog(): JSX.Element {
  const refused = refusal.value;
  const reading = refused ?? source.value;
  const report = refused ? undefined : current.value?.original.report;
  const close = (): void => {
    forgetRefusal();
    closeDialog();
  };
  return (
    <Dialog title="How the file was read" onClose={close}>
      <p class="muted clipped">{reading?.file.name ?? current.value?.title}</p>
      {refused ? (
        <p class="error import-outcome" role="alert">
          Could not read it: {refused.message}. The network on screen has not changed.
        </p>
      ) : (
        <Outcome report={report} />
      )}
      {reading ? (
        <Choices reading={reading} report={report} />
      ) : (
        <p class="hint">To read it another way, open the file again.</p>
      )}
    </Dialog>
  );
}
