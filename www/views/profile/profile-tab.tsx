// The Profile view: the network's size, its core and periphery, and its onion spectrum.
import type { JSX } from "preact";
import type { Info } from "../../engine/index.js";
import { toCsv } from "../../shared/files/csv.js";
import { SaveButton } from "../../shared/files/save-button.js";
import { bound } from "../../shared/state/bound.js";
import { peeledLayers } from "../../shared/state/marks.js";
import { query } from "../../shared/state/query.js";
import { grouped, percent } from "../../shared/ui/format.js";
import { OnionSpectrum, PeelSlider } from "./onion.js";

type Statistic = { [Key in keyof Info]-?: Info[Key] extends number ? Key : never }[keyof Info];

const SIZES: [Statistic, string][] = [
  ["vertices", "Vertices"],
  ["edges", "Edges"],
  ["components", "Components"],
  ["maxDegree", "Largest degree"],
  ["shellSize", "In the 1-shell"],
  ["roots", "Roots"],
];

const SPREADS: [largest: Statistic, mean: Statistic, title: string, over: string][] = [
  ["maxPeripheralDegree", "meanPeripheralDegree", "Degree in the 1-shell", "leaves left out"],
  ["maxTreeDepth", "meanTreeDepth", "Tree depth", "of the trees of the 1-shell"],
  ["maxCoreness", "meanCoreness", "Coreness", "of the vertices of the 2-core"],
];

function profileCsv(info: Info): string {
  const fields = [
    ...SIZES.map(([field]) => field),
    ...SPREADS.flatMap(([largest, mean]): Statistic[] => [mean, largest]),
  ];
  return toCsv(
    ["statistic", "value"],
    fields.map((field) => [field, info[field]]),
  );
}

function onionCsv({ onion }: Info): string {
  return toCsv(
    ["layer", "coreness", "vertices"],
    onion.map(({ layer, coreness, vertices }) => [layer, coreness, vertices]),
  );
}

export function ProfileTab(): JSX.Element {
  const { info, network } = query();
  const hasParallelEdges = network.data.edges.length / 2 > info.edges;
  return (
    <>
      <section class="stack" aria-label="Statistics">
        <div class="row spread">
          <h2>Core and periphery</h2>
          <SaveButton what="the statistics" name="profile.csv" content={() => profileCsv(info)} />
        </div>
        <div class="card stack">
          <dl class="profile-sizes">
            {SIZES.map(([field, title]) => (
              <div key={field}>
                <dt class="hint">
                  {field === "edges" && hasParallelEdges ? "Joined pairs" : title}
                </dt>
                <dd>
                  <strong data-testid={field}>{grouped(info[field])}</strong>{" "}
                  {field === "shellSize" && (
                    <span class="hint">
                      {percent(BigInt(info.shellSize), BigInt(info.vertices))}
                    </span>
                  )}
                </dd>
              </div>
            ))}
          </dl>
          <table class="profile-spreads">
            <thead class="hint">
              <tr>
                <td />
                <th scope="col">Largest</th>
                <th scope="col">Mean</th>
              </tr>
            </thead>
            <tbody>
              {SPREADS.map(([largest, mean, title, over]) => (
                <tr key={title}>
                  <th scope="row">
                    {title} <span class="hint">{over}</span>
                  </th>
                  <td data-testid={largest}>{grouped(info[largest])}</td>
                  <td data-testid={mean}>{info[mean].toFixed(2)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </section>
      {info.onion.length > 0 && (
        <section class="stack" aria-label="Onion spectrum">
          <div class="row spread">
            <h2>Onion spectrum</h2>
            <SaveButton
              what="the spectrum"
              name="onion-spectrum.csv"
              content={() => onionCsv(info)}
            />
          </div>
          <OnionSpectrum height={190} />
          <PeelSlider info={info} {...bound(peeledLayers)} />
          <p class="hint">
            A layer is what one round of peeling removes. Choose a bar to light its layer in the
            drawing, or a vertex to find its bar.
          </p>
        </section>
      )}
    </>
  );
}
