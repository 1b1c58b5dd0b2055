export { parent } from './parent.js'
export type { PoolOptions } from './pool.js'
export { type SubprocessOptions, subprocess } from './subprocess.js'
export { thread } from './thread.js'
