// The text may come from anyone, so each pattern starts at a boundary or has a bound, and takes linear time.
import { CONCEALED, isHarmlessValue, isSecretHeader, isSecretName } from './secret-names.js'

// The second form is a password with a bare / ? or #, which is just what makes a driver complain of its URL.
const USER_PART = /:\/\/(?:[^\s/?#"<>]*|[^\s/?#"<>:@[]*:(?!\d+[/?#])(?:(?!:\/\/)[^\s"]){0,256})@/g
const PARAMETER = /(?<![\w%.[\]-])([\w%.[\]-]{1,100})=/g
const QUOTED_KEY = /(?<![\w-])([\w-]{1,100})\\?["']?\s{0,4}:\s{0,4}(?=\\?["']|(?<=":\s*)\d)/g
const HEADER = /^[ \t<>]{0,8}([\w-]{1,100}):[ \t]*/gm
const FORM_PART = /\bname="([^"\r\n]{1,100})"\r\n(?:[^\r\n]{1,200}\r\n){0,4}\r\n/g
const SCHEME =
  /\b(Bearer (?=[\w~+/=.-]{0,64}[\d_=])|[Aa]uthorization: ?(?:Bearer|Basic|Token) )[\w~+/=.-]{6,}/g

const QUOTED = /\\"(?:(?!\\").)*(?:\\")?|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?/y
const WORD = /[^\s&;"']*/y
const NUMBER = /\d*/y
const LINE = /.*/y

/** Replaces the value after each name that `start` finds and `isSecret` picks. Quotes around it stay. */
function concealAfter(
  text: string,
  start: RegExp,
  bare: RegExp,
  isSecret: (name: string, at: number) => boolean,
): string {
  let done = ''
  let from = 0
  for (const { 0: head, 1: name = '', index } of text.matchAll(start)) {
    if (index < from || !isSecret(name, index)) continue
    const at = index + head.length
    const quote = /^\\"|^["']/.exec(text.slice(at, at + 2))?.[0] ?? ''
    const pattern = quote && bare !== LINE ? QUOTED : bare
    pattern.lastIndex = at
    const value = pattern.exec(text)?.[0] ?? ''
    const around = pattern === QUOTED ? quote : ''
    if (isHarmlessValue(name, value.slice(around.length, value.length - around.length))) continue
    if (/^(true|false|'\W')$/.test(value)) continue
    done += `${text.slice(from, at)}${around}${CONCEALED}${around}`
    from = at + value.length
  }
  return done + text.slice(from)
}

/** Takes credentials out of URLs, query strings, forms, raw headers and pieces of JSON. */
export function concealText(text: string): string {
  if (!/[:=]|Bearer /.test(text)) return text
  let safe = text.replace(USER_PART, `://${CONCEALED}@`)
  safe = concealAfter(safe, PARAMETER, WORD, (name, at) => {
    // These are too common to be secrets anywhere but in a query.
    if (/^(key|sig|(x-\w+-)?signature)$/i.test(name)) return /[?&]/.test(safe.charAt(at - 1))
    return isSecretName(name.replace(/%[\da-f]{2}/gi, '.'))
  })
  safe = concealAfter(safe, QUOTED_KEY, NUMBER, isSecretName)
  // Outside raw HTTP, a line such as `password: too short` is a sentence.
  safe = concealAfter(safe, HEADER, LINE, safe.includes('\r\n') ? isSecretName : isSecretHeader)
  safe = concealAfter(safe, FORM_PART, LINE, isSecretName)
  return safe.replace(SCHEME, `$1${CONCEALED}`)
}
