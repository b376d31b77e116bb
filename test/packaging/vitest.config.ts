import { defineConfig } from 'vitest/config';

// These install packages and build archives, which takes too long for `npm test`.
export default defineConfig({
  test: { include: ['test/packaging/*.check.ts'], testTimeout: 900_000, hookTimeout: 900_000, fileParallelism: false },
});
