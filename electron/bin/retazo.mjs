#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isModernNode, modernNode } from './modern-node.mjs';
import { endWithLauncher, handOver } from './hand-over.mjs';

// The command `retazo`. It runs under Node.js 20, and restarts itself under the Node.js 24 that came with it.

const SET_UP = new URL('../scripts/set-up.mjs', import.meta.url);
const PROGRAM = new URL('../../dist/cli.js', import.meta.url);

try {
  const isRestarted = endWithLauncher();
  // Only a checkout has the scripts. There, the command never runs a build that is older than the source.
  if (!isRestarted && existsSync(SET_UP)) {
    const { setUp } = await import(SET_UP.href);
    await setUp(process.argv.includes('serve') ? ['programs', 'renderer'] : ['programs']);
  }
  if (isModernNode) {
    const { directory } = process.getBuiltinModule('module').enableCompileCache();
    // Workers find the cache through the environment.
    if (directory) process.env.NODE_COMPILE_CACHE = directory;
    await import(PROGRAM.href);
  } else if (isRestarted) {
    throw new Error('the Node.js beside Retazo is too old. Install Retazo again.');
  } else {
    await handOver(modernNode(), [fileURLToPath(import.meta.url), ...process.argv.slice(2)]);
  }
} catch (error) {
  console.error(`retazo: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
