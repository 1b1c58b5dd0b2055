// What a client needs and a page can do without. In a page's bundle, extras.browser.ts takes this module's place.

export { debugMiddleware } from '../middleware/debug.js'
export { blobBytesIn } from '../service/size-limits.js'
export { needsWatching } from '../transport/kept-limits.js'
export { checkCallOption } from './call-option-rules.js'
export { withCallerFrames } from './caller-frames.js'
export { orRefusing } from './proxy.js'
export { refusingStreams } from './refusing-streams.js'
