import { at, nestedJob, rectangle, sheet } from '../support/jobs.ts';

/** The squares overlap where `secondX` is under 10. */
export function twoSquares(secondX = 20, name = 'Order 7/b') {
  const parts = [{ id: 'a', outline: rectangle(10, 10), quantity: 2 }];
  return nestedJob({ name, parts, stock: [sheet(100, 50)] }, [at('a', 0, 0), at('a', secondX, 0)]);
}
