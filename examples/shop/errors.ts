import { registerClasses } from '@asir/core'

export class OutOfStock extends Error {
  readonly status = 409
}

// The page imports this module too, so that `instanceof` works there although its minifier renames the class.
registerClasses({ OutOfStock })
