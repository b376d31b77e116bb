import { TARGETS } from './build.mjs';
import { setUp } from './set-up.mjs';
import { installTestTools } from './test-tools.mjs';

// Runs before an npm script, under the machine's own Node.js: prepare.mjs [programs] [renderer] [test-tools]

try {
  if (process.argv.includes('test-tools')) installTestTools();
  await setUp(TARGETS.filter((target) => process.argv.includes(target)));
} catch (error) {
  console.error(`retazo: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
