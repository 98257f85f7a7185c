// Layouts in which distances on the page follow distances in the graph, for networks and motifs alike.
import { seededRandom } from "./random.js";

export interface Positions {
  x: Float64Array;
  y: Float64Array;
}

const ROUNDS = 30;
/** The number of vertex-to-pivot distances that a round may use. */
const TERMS = 300_000;

export function distancesFrom(source: number, neighbours: number[][]): Int32Array {
  const distance = new Int32Array(neighbours.length).fill(-1);
  distance[source] = 0;
  const queue = [source];
  for (const vertex of queue) {
    for (const next of neighbours[vertex]) {
      if (distance[next] >= 0) continue;
      distance[next] = distance[vertex] + 1;
      queue.push(next);
    }
  }
  return distance;
}

/**
 * Places a connected graph, centred and with edges about 1 long,
 * by stochastic gradient descent on the stress to far-apart pivots.
 * In a small graph every vertex is a pivot.
 */
export function stressLayout(neighbours: number[][]): Positions {
  const rounds = stressRounds(neighbours);
  let round = rounds.next();
  while (!round.done) round = rounds.next();
  return round.value;
}

/** As `stressLayout`, and after each round it yields the positions so far, which then move on. */
export function* stressRounds(neighbours: number[][]): Generator<Positions, Positions> {
  const size = neighbours.length;
  const random = seededRandom(size);
  const x = Float64Array.from(neighbours, random);
  const y = Float64Array.from(neighbours, random);

  const pivots: { pivot: number; distance: Int32Array }[] = [];
  const nearest = new Int32Array(size).fill(size);
  let diameter = 1;
  for (let pivot = 0; pivots.length < Math.min(size, Math.max(12, TERMS / size)); ) {
    const distance = distancesFrom(pivot, neighbours);
    pivots.push({ pivot, distance });
    for (let vertex = 0; vertex < size; vertex++) {
      nearest[vertex] = Math.min(nearest[vertex], distance[vertex]);
      diameter = Math.max(diameter, distance[vertex]);
    }
    for (let vertex = 0; vertex < size; vertex++) {
      if (nearest[vertex] > nearest[pivot]) pivot = vertex;
    }
  }

  const pull = (vertex: number, other: number, wanted: number, rate: number): void => {
    const dx = x[other] - x[vertex];
    const dy = y[other] - y[vertex];
    const step =
      Math.min(1, rate / wanted ** 2) * (1 - wanted / (Math.sqrt(dx * dx + dy * dy) || 1));
    x[vertex] += dx * step;
    y[vertex] += dy * step;
  };
  const pullAll = (rate: number): void => {
    for (let vertex = 0; vertex < size; vertex++) {
      const first = Math.floor(random() * pivots.length);
      for (let step = 0; step < pivots.length; step++) {
        const { pivot, distance } = pivots[(first + step) % pivots.length];
        if (distance[vertex] > 1) pull(vertex, pivot, distance[vertex], rate);
      }
      for (const next of neighbours[vertex]) pull(vertex, next, 1, Math.min(0.5, rate));
    }
  };
  for (let round = 0; round < ROUNDS; round++) {
    pullAll(diameter ** 2 * (0.02 / diameter ** 2) ** (round / (ROUNDS - 1)));
    yield { x, y };
  }
  return { x: centred(x), y: centred(y) };
}

function centred(values: Float64Array): Float64Array {
  const mean = values.reduce((a, b) => a + b, 0) / values.length;
  return values.map((value) => value - mean);
}

/** One round of stress majorisation over all pairs, for edges `unit` long. */
export function relaxStress({ x, y }: Positions, distances: Int32Array[], unit: number): void {
  distances.forEach((row, a) => {
    let [dx, dy, weights] = [0, 0, 0];
    row.forEach((distance, b) => {
      if (a === b) return;
      const slack =
        1 - (distance * unit) / (Math.sqrt((x[b] - x[a]) ** 2 + (y[b] - y[a]) ** 2) || 1);
      dx += ((x[b] - x[a]) * slack) / distance ** 2;
      dy += ((y[b] - y[a]) * slack) / distance ** 2;
      weights += 1 / distance ** 2;
    });
    x[a] += dx / weights;
    y[a] += dy / weights;
  });
}
