import type { JSX } from "preact";
import type { CountResult } from "../../engine/index.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { percent, ratio } from "../../shared/ui/format.js";

const REGIONS = [
  {
    key: "inShell",
    label: "In the shell",
    color: "var(--shell)",
    about: "Every vertex is in the 1-shell",
  },
  {
    key: "boundary",
    label: "Boundary",
    color: "var(--boundary)",
    about: "Vertices in both the 1-shell and the 2-core",
  },
  {
    key: "inCore",
    label: "In the core",
    color: "var(--core)",
    about: "Every vertex is in the 2-core",
  },
] as const;

/** Where the instances lie: a bar, and the three numbers. */
export function Regions({ result }: { result: CountResult | undefined }): JSX.Element {
  return (
    <div class="regions">
      <div class="regions-bar">
        {result &&
          REGIONS.filter(({ key }) => result[key] > 0n).map(({ key, color }) => (
            <span
              key={key}
              style={{ flexGrow: 1000 * ratio(result[key], result.count), background: color }}
            />
          ))}
      </div>
      <dl>
        {REGIONS.map(({ key, label, color, about }) => (
          <div key={key} title={about} data-testid={key}>
            <dt class="hint">
              <span class="swatch" style={{ background: color }} /> {label}
            </dt>
            <dd>{result ? <BigNumber value={result[key]} /> : "–"}</dd>
            <dd class="hint">{result ? percent(result[key], result.count) : "\u00a0"}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
