// Where the worker's script and the reasoner's wasm come from. Nothing else knows their addresses.

// web/bundle defines these as the hashed names of two files that lie beside this script.
declare const WASM_FILE: string;
declare const WORKER_FILE: string;

let compiled: Promise<WebAssembly.Module> | undefined;

/** The reasoner, fetched and compiled once for all workers. After a failure it is tried afresh. */
export function reasonerModule(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(new URL(WASM_FILE, import.meta.url));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Compiling during the download needs exactly this type, which not every host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** Starts a worker that runs worker.ts. */
export function spawnWorker(): Worker {
  return new Worker(new URL(WORKER_FILE, import.meta.url));
}
