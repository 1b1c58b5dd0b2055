export const CONCEALED = '[concealed]'

// A name counts by how it ends, so that `accessToken` is a secret and `tokenCount` is not.
const ENDING =
  /(authorization|cookies?|passw(or)?ds?(hash|digest|confirm|confirmation)?|passphrase|passcode|secrets?|tokens?|credentials?|jwt|bearer|(api|access|account|secret|private|signing|encryption|subscription|functions|license|master|auth|app)keys?)(value|string|header)?$/
const LAST_WORD = /(^|[^a-z])(pass|pwd|auth)$|^(x-)?authentication$/i
const LAST_HUMP = /[a-z](Pass|Pwd|Auth)$/

export function isSecretName(name: unknown): name is string {
  if (typeof name !== 'string' || name.length > 100) return false
  return (
    ENDING.test(name.toLowerCase().replace(/[^a-z]/g, '')) || LAST_WORD.test(name) || LAST_HUMP.test(name)
  )
}

/** A secret's name that is surely a header's, and not a word of a sentence or a step of a path. */
export function isSecretHeader(name: unknown): boolean {
  return isSecretName(name) && /^(authorization|cookie|api_?key|\w+(-\w+)+)$/i.test(name)
}

/** The value is under a secret's name, but reveals nothing. */
export function isHarmlessValue(name: string, value: unknown): boolean {
  if (value === undefined || value === null || value === '' || typeof value === 'boolean') return true
  // A count, such as `maxTokens`.
  if (typeof value === 'number' || /^\d+$/.test(typeof value === 'string' ? value : ''))
    return /tokens$/i.test(name)
  // The option of fetch, and the header of CORS.
  return (
    /credentials$/i.test(name) && typeof value === 'string' && /^(include|omit|same-origin|true)$/.test(value)
  )
}
