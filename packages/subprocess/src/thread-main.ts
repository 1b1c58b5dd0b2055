// Starts a thread's module. tsx installs itself on the main thread only, so here it has to be asked.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { workerData } from 'node:worker_threads'

const { path, tsx } = workerData as { path: string; tsx: string | undefined }
if (tsx) {
  // `require` finds the parent's copy, but its CommonJS build cannot find its own hooks.
  const api = createRequire(tsx.startsWith('file:') ? tsx : path).resolve('tsx/esm/api')
  const { register } = await import(pathToFileURL(api.replace(/\.cjs$/, '.mjs')).href)
  register()
}
await import(pathToFileURL(path).href)
