// Saves a plot as SVG or PNG, at one size on every screen, with its caption.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { download } from "../files/download.js";
import { reportError } from "../state/notices.js";
import { Dialog, IconButton } from "../ui/controls.js";
import { Icon } from "../ui/icon.js";
import { Figure, type FigureProps, layOut } from "./figure.js";

const WIDTH = 600;
const HEIGHT = 270;
const PNG_WIDTH = 2400;

const STYLE_PROPERTIES = [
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
    for (const name of STYLE_PROPERTIES)
      copies[index].setAttribute(name, style.getPropertyValue(name));
    for (const name of ["class", "style"]) copies[index].removeAttribute(name);
  });
  const { width, height } = figure.viewBox.baseVal;

  const background = document.createElementNS(figure.namespaceURI, "rect");
  background.setAttribute("width", "100%");
  background.setAttribute("height", "100%");
  background.setAttribute("fill", getComputedStyle(figure).getPropertyValue("--card"));
  copy.prepend(background);
  copy.setAttribute("width", String(2 * width));
  copy.setAttribute("height", String(2 * height));
  copy.setAttribute("font-family", "Inter, Helvetica, Arial, sans-serif");
  // A user's text can hold control characters, which would make the file no XML.
  return new XMLSerializer().serializeToString(copy).replace(/\p{Cc}/gu, " ");
}

async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const height = Math.round((PNG_WIDTH * image.height) / image.width);
  const canvas = new OffscreenCanvas(PNG_WIDTH, height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, PNG_WIDTH, height);
  return canvas.convertToBlob();
}

function Preview({ plot, name }: { plot: FigureProps; name: string }): JSX.Element {
  const figure = useRef<SVGSVGElement>(null);
  async function save(format: "SVG" | "PNG"): Promise<void> {
    if (!figure.current) return;
    const svg = standalone(figure.current);
    download(`${name}.${format.toLowerCase()}`, format === "SVG" ? svg : await toPng(svg));
  }
  return (
    <>
      <div class="row">
        {(["SVG", "PNG"] as const).map((format) => (
          <button
            key={format}
            type="button"
            class="button"
            onClick={() => save(format).catch(reportError)}
          >
            <Icon name="download" /> {format}
          </button>
        ))}
        <span class="hint">In the colours of the current theme.</span>
      </div>
      <div class="plot">
        <Figure
          svg={figure}
          plot={plot}
          layout={layOut({ ...plot, height: HEIGHT }, WIDTH, true)}
        />
      </div>
    </>
  );
}

export function SaveFigure(props: { plot: FigureProps; name: string }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const label = `Save the plot: ${props.plot.title}`;
  return (
    <>
      <IconButton icon="download" label={label} onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title="Save the plot" onClose={() => setOpen(false)}>
          <Preview {...props} />
        </Dialog>
      )}
    </>
  );
}
