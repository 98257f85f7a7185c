// Numbers, shares and times as the page writes them.
const SCALES = ["million", "billion", "trillion"];
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Every digit, in groups of three. */
export function grouped(value: bigint | number): string {
  return value.toLocaleString("en-US");
}

/** Every digit up to `maxDigits` of them; beyond that "4.53 billion" or "1.20 × 10²⁴". */
export function readable(value: bigint | number, maxDigits = 9): string {
  const whole = BigInt(value);
  if (whole < 0n) return `−${readable(-whole, maxDigits)}`;
  const digits = whole.toString();
  if (digits.length <= Math.max(maxDigits, 6)) return grouped(whole);
  // Rounding 9995 up carries into a new digit.
  const rounded = String(Math.round(Number(digits.slice(0, 4)) / 10));
  const exponent = digits.length - 1 + (rounded.length - 3);
  const scale = SCALES[Math.floor(exponent / 3) - 2];
  const point = scale ? (exponent % 3) + 1 : 1;
  const mantissa = `${rounded.slice(0, point)}.${rounded.slice(point, 3)}`.replace(/\.$/, "");
  const power = String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  return scale ? `${mantissa} ${scale}` : `${mantissa} × 10${power}`;
}

/** `part / whole` as a float, for counts of any size; 0 when the whole is 0. */
export function ratio(part: bigint, whole: bigint): number {
  return whole === 0n ? 0 : Number((part << 64n) / whole) / 2 ** 64;
}

/** A share that never rounds to "0%" or "100%" unless it is exactly that. */
export function percent(part: bigint, whole: bigint): string {
  if (part === 0n) return "0%";
  if (part === whole) return "100%";
  const share = ratio(part, whole) * 100;
  if (share < 0.1) return "<0.1%";
  return share > 99.9 && part < whole ? ">99.9%" : `${share.toFixed(1)}%`;
}

export function duration(seconds: number): string {
  if (seconds < 0.001) return "under 1 ms";
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)} ms`;
  if (seconds < 10) return `${seconds.toFixed(1)} s`;
  if (seconds < 120) return `${Math.round(seconds)} s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} min`;
  if (seconds < 172800) return `${Math.round(seconds / 3600)} hours`;
  return `${readable(Math.round(seconds / 86400))} days`;
}

/** "1 vertex", "1,200 vertices". */
export function counted(value: bigint | number, one: string, many = `${one}s`): string {
  return `${readable(value)} ${Number(value) === 1 ? one : many}`;
}

/** An estimate to three digits, which is more than it knows. */
export function roughly(value: number): string {
  return readable(Math.round(Number(value.toPrecision(3))), 6);
}

/** The 95% interval of an estimate, or why there is none. */
export function interval({
  low,
  high,
  reliable,
}: {
  low: number | null;
  high: number | null;
  reliable: boolean;
}): string {
  if (!reliable || low === null || high === null) return "too few hits for an interval";
  // Rounded outwards, so that the ends never meet.
  const end = (value: number, round: (value: number) => number): string => {
    const unit = 10 ** Math.max(0, Math.floor(Math.log10(value)) - 2);
    return roughly(round(value / unit) * unit);
  };
  return `95% interval ${end(low, Math.floor)} to ${end(high, Math.ceil)}`;
}

/** An instance is induced; a copy need not be. */
export function copiesWord(count: bigint | undefined, induced: boolean): string {
  const [one, many] = induced ? ["instance", "instances"] : ["copy", "copies"];
  return count === 1n ? one : many;
}

/** "12 kB", "4.5 GB": two digits, for an estimated size. */
export function fileSize(bytes: number): string {
  const rounded = Number(Math.max(1000, bytes).toPrecision(2));
  const step = Math.min(4, Math.floor(Math.log10(rounded) / 3));
  const value = rounded / 1000 ** step;
  return `${value < 1000 ? value : readable(Math.round(value), 6)} ${" kMGT"[step]}B`;
}

export function largest(counts: readonly bigint[]): bigint {
  let most = 0n;
  for (const count of counts) if (count > most) most = count;
  return most;
}
