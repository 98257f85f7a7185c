// Paints a large network with Sigma. It is fetched only for such a network.
import Graph from "graphology";
import Sigma from "sigma";
import type { Scene } from "./scene.js";
import { dotScale, RING, type View } from "./view.js";

/** Sigma frames a box of this side, in layout units, whatever the drawing's own size. */
const SIDE = 1000;

/** Paints the vertices and edges of a large network. Camera, labels and gestures are not its job. */
export class WebGlPainter {
  readonly #sigma: Sigma;
  #scene: Scene | undefined;
  #dotScale = 1;

  constructor(container: HTMLElement, onLost: () => void) {
    const from = (attribute: string) => ({ attribute });
    this.#sigma = new Sigma(new Graph(), container, {
      styles: {
        nodes: {
          x: from("x"),
          y: from("y"),
          size: from("size"),
          color: from("color"),
          depth: from("depth"),
        },
        edges: { size: from("size"), color: from("color"), opacity: from("alpha") },
      },
      settings: {
        allowInvalidContainer: true,
        renderLabels: false,
        stagePadding: 0,
        minEdgeThickness: 0.8,
        antiAliasingFeather: 0.5,
        pickingDownSizingRatio: 64,
        itemSizesReference: "screen",
        zoomToSizeRatioFunction: () => 1 / this.#dotScale,
      },
    });
    this.#sigma.setCustomBBox({ x: [-SIDE / 2, SIDE / 2], y: [-SIDE / 2, SIDE / 2] });
    this.#sigma.on("webglContextLost", onLost);
  }

  setScene(scene: Scene): void {
    if (scene === this.#scene) return;
    this.#scene = scene;
    const graph = new Graph({ type: "undirected", multi: true });
    for (const vertex of scene.bySize.toReversed()) {
      const x = scene.x[vertex];
      const y = -scene.y[vertex];
      const size = scene.radius[vertex];
      const ringed = scene.isRoot(vertex) && !scene.isFaded(vertex);
      if (ringed)
        graph.addNode(`ring ${vertex}`, {
          x,
          y,
          size: size + RING,
          color: scene.palette.text,
          depth: "nodes",
        });
      graph.addNode(vertex, {
        x,
        y,
        size,
        color: scene.color[vertex],
        depth: ringed ? "topNodes" : "nodes",
      });
    }
    scene.strokes.forEach(({ from, to }, at) => {
      const { color, alpha, thickness = 1 } = scene.edgeLook(at);
      graph.addEdgeWithKey(at, from, to, { color, alpha, size: 0.2 * thickness ** 1.7 });
    });
    this.#sigma.setGraph(graph);
  }

  setView(view: View): void {
    // Sigma smooths a disc’s rim inwards, which would eat small ones.
    this.#dotScale = dotScale(view) + 0.3;
    this.#sigma.getCamera().setState({
      x: 0.5 + view.x / SIDE,
      y: 0.5 - view.y / SIDE,
      ratio: Math.min(view.width, view.height) / (SIDE * view.scale),
    });
    this.#sigma.scheduleRender();
  }

  close(): void {
    this.#sigma.kill();
  }
}
