import { copyAttached } from '../values/copy.js'
import { isBlob } from './manifest.js'

/** False too for a value that cannot travel at all, which is for whoever encodes it to say. */
export function holdsStream(value: unknown): boolean {
  try {
    return !copyAttached(value).attached.every(isBlob)
  } catch {
    return false
  }
}
