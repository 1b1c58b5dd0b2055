export { type CoderSubject, testCoder } from './coder/test-coder.js'
export { type Recorder, recorder } from './recorder.js'
export type { Capabilities, TransportSubject } from './transport/subject.js'
export { testTransport } from './transport/test-transport.js'
