import { registerClasses } from '@asir/core'

export class NotFound extends Error {
  readonly status = 404
}

export class Conflict extends Error {
  readonly status = 409
}

// The server and the page both import this module, and both are minified.
registerClasses({ NotFound, Conflict })
