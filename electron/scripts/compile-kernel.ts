import { writeFileSync } from 'node:fs';
import { main } from 'assemblyscript/asc';

const FOLDER = 'engine/nest/kernel';
const PAGES = { initial: 32, maximum: 32_768 };

const OPTIONS = `-O3 --converge --noAssert --runtime stub --use abort= --enable simd,threads
  --importMemory --noExportMemory --sharedMemory --zeroFilledMemory
  --initialMemory ${PAGES.initial} --maximumMemory ${PAGES.maximum}`;

/** Writes the WebAssembly as a module of source text, so that tests, workers and archives all load it alike. */
export async function compileKernel(): Promise<void> {
  let bytes = '';
  const { error, stderr } = await main([`${FOLDER}/assembly/index.ts`, '--outFile', 'out', ...OPTIONS.split(/\s+/)], {
    writeFile: (_name, contents) => void (bytes = String(contents)),
  });
  if (error) throw new Error(String(stderr) || error.message);
  writeFileSync(
    `${FOLDER}/compiled.ts`,
    `// Made from assembly/ by the build.
export const KERNEL_PAGES = ${JSON.stringify(PAGES)};
export const KERNEL_BYTES = new Uint8Array([${bytes}]);
`,
  );
}
