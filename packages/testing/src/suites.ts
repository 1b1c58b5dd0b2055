// All that imports vitest lies behind this module, because vitest is an optional peer.
export { testCoder } from './coder/test-coder.js'
export { testTransport } from './transport/test-transport.js'
