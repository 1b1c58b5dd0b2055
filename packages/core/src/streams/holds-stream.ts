import { attachedIn } from '../values/copy.js'
import { isBlob } from './manifest.js'

/** False too for a value that cannot travel at all, which is for whoever encodes it to say. */
export function holdsStream(value: unknown, counts = (_stream: object): boolean => true): boolean {
  try {
    return attachedIn(value).some((each) => !isBlob(each) && counts(each))
  } catch {
    return false
  }
}
