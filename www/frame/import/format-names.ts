// What the page calls each file format.
import type { Format } from "../../engine/index.js";

export const FORMAT_NAMES: Record<Format, string> = {
  edgelist: "Edge list",
  matrix: "Adjacency matrix",
  adjlist: "Adjacency list",
  xlsx: "Excel workbook",
  graphml: "GraphML",
  gexf: "GEXF",
  gml: "GML",
  pajek: "Pajek",
  mtx: "Matrix Market",
  dot: "DOT",
  sif: "SIF",
  leda: "LEDA",
  graph6: "graph6 or sparse6",
  json: "JSON",
  cx: "CX or CX2",
  xgmml: "XGMML",
  gdf: "GDF",
  dl: "UCINET DL",
  metis: "METIS",
  dimacs: "DIMACS",
  npy: "NumPy array",
  vertices: "Table of vertices",
};
