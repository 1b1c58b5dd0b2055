// Imported just before a CommonJS driver. In a bundle of ES modules, esbuild turns the driver's `require` of Node's
// modules into a function that throws unless there is a global one. Anywhere else this does nothing.
import { createRequire } from 'node:module'

function isRequireBroken(): boolean {
  if (typeof require !== 'function') return false
  try {
    require('node:os')
    return false
  } catch {
    return true
  }
}

if (isRequireBroken()) globalThis.require ??= createRequire(import.meta.url)
