// Splits the count by the directions and types that the motif leaves open.
import type { JSX } from "preact";
import type { MotifCount } from "../../engine/index.js";
import { toCsv } from "../../shared/files/csv.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { linksIn } from "../../shared/graph/motif-text.js";
import { MotifPicture } from "../../shared/pictures/motif-picture.js";
import { induced } from "../../shared/state/count.js";
import { chooseMotif } from "../../shared/state/motif.js";
import { query } from "../../shared/state/query.js";
import { signsOf } from "../../shared/state/recipe.js";
import { choose } from "../../shared/state/revise.js";
import { isBoolean, saved } from "../../shared/state/saved.js";
import { useTask } from "../../shared/state/task.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { IconButton } from "../../shared/ui/controls.js";
import { counted, grouped } from "../../shared/ui/format.js";
import { TaskStatus } from "../../shared/ui/progress.js";
import { csvName } from "./file-name.js";

const SHOWN = 60;
const wanted = saved("variants", false, isBoolean);

/** What the network tells apart and the motif leaves free, in words. */
function unspecified(): string[] {
  const { info, motif, network } = query();
  const links = linksIn(motif);
  const isSigned = network.data.edgeType === signsOf(network.data)?.name;
  const hasFreeVertex = !motif.vertexTypes?.length || motif.vertexTypes.some((type) => !type);
  return [
    info.directed && links.some(({ directed }) => !directed) && "direction",
    info.edgeTypes?.length && links.some(({ type }) => !type) && (isSigned ? "sign" : "edge type"),
    info.vertexTypes?.length && hasFreeVertex && "vertex type",
  ].filter((word) => typeof word === "string");
}

function variantsCsv(motifs: readonly MotifCount[]): string {
  return toCsv(
    ["motif", induced.peek() ? "count" : "count_not_induced"],
    motifs.map(({ motif, count }) => [motif, count]),
  );
}

function VariantTiles({ by }: { by: string }): JSX.Element {
  const { network, motif } = query();
  const options = { induced: induced.value };
  const task = useTask(
    (run) => network.variants(motif.text, { ...run, ...options }),
    [network, motif.text, options.induced],
  );
  const motifs = task.result.value?.motifs.toSorted((a, b) => Number(b.count - a.count));
  return (
    <section class="variants" aria-labelledby="variants-heading">
      <div class="row">
        <h2 id="variants-heading">By {by}</h2>
        {motifs && (
          <SaveButton
            what="the split"
            name={csvName("variants")}
            content={() => variantsCsv(motifs)}
          />
        )}
        <IconButton
          icon="close"
          label="Close the split"
          onClick={() => {
            wanted.value = false;
          }}
        />
      </div>
      <div class="patient">
        <TaskStatus task={task} label="Splitting" />
      </div>
      <div class="variant-tiles" data-testid="variants">
        {motifs?.slice(0, SHOWN).map(({ motif, count }) => (
          <button key={motif} type="button" title={motif} onClick={() => chooseMotif(motif)}>
            <MotifPicture motif={motif} size={48} label={motif} />
            <BigNumber value={count} maxDigits={6} />
          </button>
        ))}
      </div>
      {motifs && motifs.length > SHOWN && (
        <p class="hint">
          The {grouped(SHOWN)} commonest of {counted(motifs.length, "kind")}. The CSV has them all.
        </p>
      )}
    </section>
  );
}

export function Variants(): JSX.Element | null {
  const { network, edited, motif } = query();
  const free = unspecified();
  // The file's signs are one click away, even while they are not in use.
  const signs =
    network.data.edgeType === undefined && motif.vertices > 1 ? signsOf(edited.data) : undefined;
  const by = (words: string[]): string => new Intl.ListFormat("en-GB").format(words);
  if (wanted.value && free.length > 0 && !signs) return <VariantTiles by={by(free)} />;
  if (free.length === 0 && !signs) return null;
  const split = (): void => {
    wanted.value = true;
    if (signs) void choose({ edgeType: signs.name });
  };
  return (
    <button type="button" class="button small variants-button" onClick={split}>
      Split by {by(signs ? [...free, "sign"] : free)}
    </button>
  );
}
