// Splits the count by region.
import type { JSX } from "preact";
import type { CountResult } from "../../engine/index.js";
import { BigNumber } from "../../shared/ui/big-number.js";
import { percent, ratio } from "../../shared/ui/format.js";
import { HelpTerm } from "../../shared/ui/help-term.js";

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

/** Whether the instances lie in more than one region, so that a bar has something to show. */
export function spansRegions(result: CountResult): boolean {
  return REGIONS.filter(({ key }) => result[key] > 0n).length > 1;
}

/** Where the instances lie: a bar, and the three numbers. */
export function Regions({ result }: { result: CountResult }): JSX.Element {
  return (
    <div class="regions">
      <div class="regions-bar">
        {REGIONS.filter(({ key }) => result[key] > 0n).map(({ key, color }) => (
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
              <span class="swatch" style={{ background: color }} />{" "}
              <HelpTerm term="region">{label}</HelpTerm>
            </dt>
            <dd>
              <BigNumber value={result[key]} maxDigits={7} />{" "}
              <span class="hint">{percent(result[key], result.count)}</span>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
