import { expect, test } from "vitest";
import { duration, percent, ratio, readable } from "../../www/shared/ui/format.js";

test.each([
  [0n, "0"],
  [999_999_999n, "999,999,999"],
  [1_000_000_000n, "1.00 billion"],
  [4_529_365_776n, "4.53 billion"],
  [45_293_657_760n, "45.3 billion"],
  [999_400_000_000n, "999 billion"],
  [999_500_000_000n, "1.00 trillion"],
  [999_999_999_999_999n, "1.00 × 10¹⁵"],
  [2n ** 128n, "3.40 × 10³⁸"],
  [12n * 10n ** 400n, "1.20 × 10⁴⁰¹"],
  [-2_500_000_000n, "−2.50 billion"],
])("%s reads as %s", (value, text) => {
  expect(readable(value)).toBe(text);
});

test("a narrow place shortens sooner, but never below a million", () => {
  expect(readable(12_345_678n, 7)).toBe("12.3 million");
  expect(readable(999_999n, 3)).toBe("999,999");
});

test("a share is 0% or 100% only when it is exactly that", () => {
  const whole = 10n ** 400n;
  const shares = [0n, 1n, whole / 8n, whole - 1n, whole].map((part) => percent(part, whole));
  expect(shares).toEqual(["0%", "<0.1%", "12.5%", ">99.9%", "100%"]);
  expect(percent(0n, 0n)).toBe("0%");
  expect(ratio(whole, 4n * whole)).toBe(0.25);
});

test("durations take the unit that suits them", () => {
  expect([0.0001, 0.25, 0.9999, 45, 600, 36_000, 864_000].map(duration)).toEqual([
    "under 1 ms",
    "250 ms",
    "1.0 s",
    "45 s",
    "10 min",
    "10 hours",
    "10 days",
  ]);
});
