import { buildIfStale } from './build.mjs';
import { installIfNeeded } from './install.mjs';

/**
 * Makes a checkout ready, from nothing if need be. It is quick where there is nothing to do.
 * @param {import('./build.mjs').Target[]} targets
 * @returns {Promise<void>}
 */
export async function setUp(targets) {
  installIfNeeded();
  await buildIfStale('kernel');
  for (const target of targets) await buildIfStale(target);
}
