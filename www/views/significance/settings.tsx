// The controls of a test.
import type { JSX } from "preact";
import { bound } from "../../shared/state/bound.js";
import { query } from "../../shared/state/query.js";
import { NumberField, Select } from "../../shared/ui/controls.js";
import {
  LARGEST_SEED,
  lacking,
  MOST_SAMPLES,
  model,
  modelInUse,
  offered,
  samples,
  seed,
  size,
} from "./choices.js";
import { MODELS } from "./models.js";
import { FilePicker } from "./own-files.js";

const SIZES = [3, 4, 5, 6, 7, 8];

export function Settings(): JSX.Element {
  const { directed, edgeTypes, vertexTypes } = query().info;
  // A plain network has only one motif of 2 vertices, and every model keeps its count.
  const hasPairs = directed || edgeTypes || vertexTypes || size.value === 2;
  const sizes = hasPairs ? [2, ...SIZES] : SIZES;
  const missing = lacking(model.value);
  return (
    <div class="significance-settings">
      <Select
        label="Question and null model"
        {...bound(model)}
        value={modelInUse()}
        options={offered().map((id) => [id, `${MODELS[id].question} · ${MODELS[id].name}`])}
      />
      <Select<number | null>
        label="Motifs"
        {...bound(size)}
        options={[
          ...sizes.map((k) => [k, `All of ${k} vertices`] as const),
          [null, "The current one"],
        ]}
      />
      {modelInUse() === "against" ? (
        <FilePicker />
      ) : (
        <>
          <NumberField label="Samples" min={2} max={MOST_SAMPLES} {...bound(samples)} />
          <NumberField label="Seed" min={0} max={LARGEST_SEED} {...bound(seed)} />
        </>
      )}
      {missing && (
        <p class="hint" role="status" data-testid="model-changed">
          “{MODELS[model.value].name}” needs {missing}, so this test uses “
          {MODELS[modelInUse()].name}”.
        </p>
      )}
    </div>
  );
}
