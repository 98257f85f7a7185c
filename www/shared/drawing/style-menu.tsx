// The menu that sets the drawing's colours, sizes, widths and names.
import { batch, type Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { NetworkData } from "../../engine/index.js";
import { edgeColumns, vertexColumns } from "../graph/attributes.js";
import { bound } from "../state/bound.js";
import { Checkbox, Select } from "../ui/controls.js";
import { Menu } from "../ui/menu.js";
import { numberColumns } from "./columns.js";
import { colorBy, everyShell, marksInstance, showNames, sizeBy, widthBy } from "./settings.js";

/** A choice among columns, shown only where there are any. `plain` is what none of them means. */
function ColumnChoice(props: {
  label: string;
  plain: string;
  names: readonly string[];
  chosen: Signal<string | null>;
}): JSX.Element | null {
  const { label, plain, names, chosen } = props;
  if (names.length === 0) return null;
  return (
    <Select<number>
      label={label}
      value={chosen.value === null ? -1 : names.indexOf(chosen.value)}
      options={[[-1, plain], ...names.map((name, at) => [at, name] as const)]}
      onChange={(at) => {
        chosen.value = names[at] ?? null;
      }}
    />
  );
}

export function StyleMenu({ data }: { data: NetworkData | undefined }): JSX.Element {
  const [sizes, widths] = useMemo(
    () =>
      [vertexColumns, edgeColumns].map((columnsOf) => (data ? numberColumns(columnsOf(data)) : [])),
    [data],
  );
  const colors = data?.vertexAttributes?.map(({ name }) => name) ?? [];
  const isByColumn = colors.some((name) => name === colorBy.value);
  return (
    <Menu title="Style">
      <ColumnChoice label="Colour by" plain="coreness" names={colors} chosen={colorBy} />
      <ColumnChoice label="Size by" plain="degree" names={sizes} chosen={sizeBy} />
      <ColumnChoice label="Width by" plain="all alike" names={widths} chosen={widthBy} />
      <Checkbox
        label="Every shell in its own colour"
        value={everyShell.value && !isByColumn}
        onChange={(on) =>
          batch(() => {
            everyShell.value = on;
            colorBy.value = null;
          })
        }
      />
      <Checkbox label="Names" {...bound(showNames)} />
      <Checkbox
        label="Mark one instance in yellow"
        {...bound(marksInstance)}
        value={marksInstance.value ?? false}
      />
    </Menu>
  );
}
