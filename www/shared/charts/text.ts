// Measures and breaks a plot's text, since SVG does neither.

const FONT_SIZE = 10.5;
/** About the width of a digit. */
export const LETTER_WIDTH = 6.1;

const canvas = document.createElement("canvas").getContext("2d");

export function textWidth(text: string): number {
  if (!canvas) return text.length * LETTER_WIDTH;
  canvas.font = `${FONT_SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  return canvas.measureText(text).width;
}

/** Lines of at most `width`. They break after a space or a hyphen, and within a word only if they must. */
export function wrapped(text: string, width: number): string[] {
  const words = text.split(/(?<=[ -])/);
  const pieces = words.flatMap((word) => (textWidth(word.trimEnd()) > width ? [...word] : word));
  const lines = [""];
  for (const piece of pieces) {
    const longer = lines[lines.length - 1] + piece;
    if (textWidth(longer.trimEnd()) > width) lines.push(piece);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}
