import { AsirError } from '../base/asir-error.js'

const MOST_ALIKE = 2048

/** V8 hashes a BigInt by its lowest 64 bits, so a Set or a Map of many that share those takes minutes to build. */
export function checkKeys(keys: readonly unknown[], step = 1): void {
  const alike: Record<string, number> = {}
  for (let at = 0; at < keys.length; at += step) {
    const key = keys[at]
    if (typeof key !== 'bigint') continue
    const low = `_${BigInt.asUintN(64, key)}`
    alike[low] = (alike[low] ?? 0) + 1
    if (alike[low] > MOST_ALIKE)
      throw new AsirError('too_large', 'Too many BigInt keys share their lowest 64 bits')
  }
}
