import { registerClass } from '@asir/core'

/** The page imports this too, so that `instanceof` works there. */
export class OutOfStock extends Error {
  readonly status = 409
}

// By name, because the page's minifier renames the class.
registerClass(OutOfStock, { name: 'OutOfStock' })
