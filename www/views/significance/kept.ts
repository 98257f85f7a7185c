// The test that is kept to compare with the next. It outlasts its network, and a reload.
import { batch, computed, signal } from "@preact/signals";
import type { NullModel } from "../../engine/index.js";
import { isQuestion, type Question } from "../../shared/state/question.js";
import {
  hasFields,
  isBoolean,
  isInteger,
  isList,
  isNumber,
  isOneOf,
  isString,
  notInLinks,
  orNull,
  saved,
} from "../../shared/state/saved.js";
import { type Test, warningsOf } from "./account.js";
import { MODEL_IDS } from "./models.js";

interface KeptMotif {
  motif: string;
  /** In decimal, since JSON has no big integers. */
  count: string;
  z: number | null;
}

export interface KeptTest {
  asked: Question;
  warnings: string[];
  k: number;
  induced: boolean;
  model: NullModel;
  motifs: KeptMotif[];
}

/** More would take up the room that a link has for its network. */
const MOST_MOTIFS_IN_LINK = 200;
const Z_DIGITS = 6;
const STORAGE_KEY = "coremotif.kept-test";

const isCount = (value: unknown): value is string => isString(value) && /^\d+$/.test(value);
const isKeptMotif = hasFields<KeptMotif>({ motif: isString, count: isCount, z: orNull(isNumber) });
const isKeptTest = hasFields<KeptTest>({
  asked: isQuestion,
  warnings: isList(isString, 0, Infinity),
  k: isInteger(1, 8),
  induced: isBoolean,
  model: isOneOf(...MODEL_IDS),
  motifs: isList(isKeptMotif, 1, Infinity),
});

function fromStorage(): KeptTest | null {
  try {
    const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "null");
    return isKeptTest(stored) ? stored : null;
  } catch {
    return null;
  }
}

function store(test: KeptTest | null): void {
  try {
    sessionStorage.removeItem(STORAGE_KEY);
    if (test) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(test));
  } catch {
    // A sandboxed frame has no storage, and a full one takes no more.
  }
}

const inLink = saved("significance.kept", null, orNull(isKeptTest));
/** It holds a test of any size, and stays when a link or a saved file without one is opened. */
const inTab = signal(fromStorage());

export const kept = computed(() => inLink.value ?? inTab.value);

notInLinks(() =>
  kept.value && !inLink.value ? `the kept test of ${kept.value.asked.network}` : undefined,
);

export function toKeep(test: Test): KeptTest {
  const { k, induced, model } = test.result;
  const motifs = test.result.motifs.map(({ motif, count, z }) => ({
    motif,
    count: String(count),
    z: z === null ? null : Number(z.toPrecision(Z_DIGITS)),
  }));
  return { asked: test.asked, warnings: warningsOf(test), k, induced, model, motifs };
}

/** Null forgets the kept test. */
export function keep(test: KeptTest | null): void {
  batch(() => {
    inTab.value = test;
    inLink.value = test && test.motifs.length <= MOST_MOTIFS_IN_LINK ? test : null;
  });
  store(test);
}
