import { copyFileSync, globSync, readFileSync, rmSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';

// Run by build.mjs, in the project's folder, with the target as its argument.

/** These find native code, workers or fonts beside their own files. */
const UNBUNDLED = ['electron', 'better-sqlite3', 'piscina', 'pdfkit'];

/** Through its named export, all of zod is bundled with every translation, and each thread pays to load it. */
const trimZod: Plugin = {
  name: 'trim-zod',
  setup: (build) =>
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("import { z } from 'zod'", "import * as z from 'zod'"),
      loader: 'ts',
    })),
};

const COMMON: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node24',
  external: [...UNBUNDLED, '*/scripts/build.mjs'],
  plugins: [trimZod],
  logLevel: 'warning',
};

async function bundlePrograms(): Promise<void> {
  const { build } = await import('esbuild');
  for (const old of globSync(['dist/*.{js,cjs}', 'dist/workers'])) rmSync(old, { recursive: true });
  copyFileSync('resources/icons/icon.png', 'dist/icon.png');
  await Promise.all([
    // Chunks stay in dist/ itself, because `workerFile` looks for the workers beside them.
    build({
      ...COMMON,
      entryPoints: { cli: 'electron/hosts/cli/main.ts', main: 'electron/main.ts' },
      outdir: 'dist',
      format: 'esm',
      splitting: true,
      banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
    }),
    // Neither a sandboxed preload nor a worker inside an asar archive can be an ES module.
    build({
      ...COMMON,
      entryPoints: globSync(['electron/preload.ts', 'electron/workers/*.ts']),
      outbase: 'electron',
      outdir: 'dist',
      outExtension: { '.js': '.cjs' },
      format: 'cjs',
    }),
  ]);
}

async function bundleRenderer(): Promise<void> {
  const { build } = await import('vite');
  await build({ configFile: 'renderer/vite.config.ts', configLoader: 'native' });
}

async function compileKernel(): Promise<void> {
  await (await import('./compile-kernel.ts')).compileKernel();
}

const BUILDS: Record<string, () => Promise<void>> = {
  kernel: compileKernel,
  programs: bundlePrograms,
  renderer: bundleRenderer,
};

await BUILDS[process.argv[2]]().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
