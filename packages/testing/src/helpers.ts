// What needs no vitest.
export { type Direction, type FaultProxy, faultProxy } from './fault-proxy.js'
export { type MemoryQueue, type MemoryQueueOptions, memoryQueue } from './memory/memory-queue.js'
export { type Recorder, recorder } from './recorder.js'
