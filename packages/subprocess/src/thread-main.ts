// Starts a thread's module. tsx installs itself on the main thread only, so here it has to be asked.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { workerData } from 'node:worker_threads'

const { path, tsx } = workerData as { path: string; tsx: string | undefined }
if (tsx) createRequire(tsx.startsWith('file:') ? tsx : path)('tsx/esm/api').register()
await import(pathToFileURL(path).href)
