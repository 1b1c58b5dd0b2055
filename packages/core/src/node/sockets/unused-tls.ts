import { AsirError } from '../../base/asir-error.js'

/** The refusal of a `tls` option beside a plain address. `secure` is what would do, such as `a tls://`. */
export function unusedTls(label: string, secure: string): AsirError {
  return new AsirError('invalid', `${label} would not be encrypted: the tls option needs ${secure} address`)
}
