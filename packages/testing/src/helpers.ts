// What needs no vitest.
export { type Direction, type FaultProxy, faultProxy } from './fault-proxy.js'
export { type Recorder, recorder } from './recorder.js'
