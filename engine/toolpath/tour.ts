import Flatbush from 'flatbush';
import { distanceBetween } from '../geometry/ring.ts';
import type { Point } from '../model/shape.ts';

const NEIGHBOURS = 8;
const MOST_PASSES = 12;

/** Puts items in an order that makes a short trip from `start`: nearest neighbour, improved by 2-opt. */
export function shortTour<Item>(items: readonly Item[], placeOf: (item: Item) => Point, start: Point): Item[] {
  if (items.length < 2) return [...items];
  const points = [start, ...items.map(placeOf)];
  const tour = nearestNeighbours(points);
  uncross(tour, points);
  return tour.slice(1).map((stop) => items[stop - 1]);
}

function indexOf(points: readonly Point[]): Flatbush {
  const index = new Flatbush(points.length);
  for (const [x, y] of points) index.add(x, y, x, y);
  index.finish();
  return index;
}

function nearestNeighbours(points: readonly Point[]): number[] {
  const tour = [0];
  const visited = new Uint8Array(points.length);
  let left = [...points.keys()].slice(1);
  while (left.length > 0) {
    // A fresh index for each half keeps a search from wading through stops that are done.
    const index = indexOf(left.map((stop) => points[stop]));
    for (let steps = Math.ceil(left.length / 2); steps > 0; steps--) {
      const [x, y] = points[tour[tour.length - 1]];
      const [nearest] = index.neighbors(x, y, 1, Infinity, (i) => !visited[left[i]]);
      visited[left[nearest]] = 1;
      tour.push(left[nearest]);
    }
    left = left.filter((stop) => !visited[stop]);
  }
  return tour;
}

/** 2-opt on a trip that keeps its first stop and need not return. Only links to near stops are tried. */
function uncross(tour: number[], points: readonly Point[]): void {
  const index = indexOf(points);
  const near = points.map(([x, y]) => index.neighbors(x, y, NEIGHBOURS + 1));
  const position = new Int32Array(tour.length);
  tour.forEach((stop, i) => (position[stop] = i));
  const link = (i: number, j: number): number =>
    j < tour.length ? distanceBetween(points[tour[i]], points[tour[j]]) : 0;
  const reverseIfShorter = (first: number, last: number): boolean => {
    if (first < 1 || first >= last) return false;
    const saving = link(first - 1, first) + link(last, last + 1) - link(first - 1, last) - link(first, last + 1);
    if (saving < 1e-9) return false;
    for (let [i, j] = [first, last]; i < j; i++, j--) {
      [tour[i], tour[j]] = [tour[j], tour[i]];
      [position[tour[i]], position[tour[j]]] = [i, j];
    }
    return true;
  };
  for (let pass = 0, improved = true; improved && pass < MOST_PASSES; pass++) {
    improved = false;
    near.forEach((others, stop) => {
      for (const other of others) {
        const low = Math.min(position[stop], position[other]);
        const high = Math.max(position[stop], position[other]);
        if (reverseIfShorter(low + 1, high) || reverseIfShorter(low, high - 1)) improved = true;
      }
    });
  }
}
