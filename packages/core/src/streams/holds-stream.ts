import { attachedIn } from '../values/copy.js'
import { isBlob } from './manifest.js'

/** False too for a value that cannot be encoded at all. Whoever encodes it later reports that. */
export function holdsStream(value: unknown, counts = (_stream: object): boolean => true): boolean {
  try {
    return attachedIn(value).some((each) => !isBlob(each) && counts(each))
  } catch {
    return false
  }
}
