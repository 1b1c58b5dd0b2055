export { type FileOptions, type FileTransport, file } from './file.js'
export { type PipeOptions, pipe } from './pipe/pipe.js'
export { type ReplayOptions, type ReplaySummary, replay } from './replay.js'
