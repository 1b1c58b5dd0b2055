import { sharedState } from '../base/shared-state.js'

/** The web's lists of names and values. */
export const PAIRS: unknown[] = ['FormData', 'Headers', 'URLSearchParams']

/** A Blob can be read only asynchronously. One that is here travels inside its payload. */
export const loadedBlobs = sharedState('blobs', () => new WeakMap<object, Uint8Array>())
