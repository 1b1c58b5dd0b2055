import { attachedIn } from '../values/copy.js'
import { isBlob } from './manifest.js'

/** False too for a value that cannot travel at all, which is for whoever encodes it to say. */
export function holdsStream(value: unknown): boolean {
  try {
    return !attachedIn(value).every(isBlob)
  } catch {
    return false
  }
}
