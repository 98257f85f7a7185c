import type { JSX, RefObject } from "preact";
import { download } from "../export/download.js";
import { IconButton } from "../ui/controls.js";

const LOOKS = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "opacity",
  "font-size",
  "font-weight",
  "text-anchor",
];

/** The figure as a file that needs neither the page's style sheets nor its theme. */
function standalone(figure: SVGSVGElement): string {
  const copy = figure.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  figure.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of LOOKS) copies[index].setAttribute(name, style.getPropertyValue(name));
    for (const name of ["class", "style"]) copies[index].removeAttribute(name);
  });
  for (const passing of copy.querySelectorAll("[data-screen-only]")) passing.remove();
  const { width, height } = figure.viewBox.baseVal;
  const { fontFamily } = getComputedStyle(figure);
  const paper = document.createElementNS(figure.namespaceURI, "rect");
  paper.setAttribute("width", "100%");
  paper.setAttribute("height", "100%");
  paper.setAttribute("fill", getComputedStyle(figure).getPropertyValue("--card"));
  copy.prepend(paper);
  copy.removeAttribute("style");
  copy.setAttribute("width", String(2 * width));
  copy.setAttribute("height", String(2 * height));
  copy.setAttribute("font-family", fontFamily);
  return new XMLSerializer().serializeToString(copy);
}

export function SaveFigure(props: {
  figure: RefObject<SVGSVGElement | null>;
  title: string;
  name: string;
}): JSX.Element {
  const { figure, title, name } = props;
  return (
    <IconButton
      icon="download"
      label={`Save as SVG: ${title}`}
      onClick={() => figure.current && download(`${name}.svg`, standalone(figure.current))}
    />
  );
}
