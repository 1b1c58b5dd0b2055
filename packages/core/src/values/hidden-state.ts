// JavaScript cannot list an object's private state, and calling its methods to find out could do anything. So this
// reads the class's source, and counts only state that a member needs: a cache, or a brand, does no harm.
import { chainOf, codeOf, isNative, type Member, membersOf, ownMembers } from './members.js'

/** Where an instance keeps state that a copy of its fields would lack. Without one, what the class alone shows. */
export type HiddenState = (instance?: object) => string | undefined

type Keyed = Record<string | symbol, unknown>

const PASSES_THIS = /[(,]this[,)]/

const found = (code: string, pattern: RegExp): string[] =>
  [...code.matchAll(pattern)].map((match) => match.slice(1).join(''))

/** The class is read when it is first asked about. `counts` picks the members that have to work. */
export function hiddenState(
  prototype: object,
  counts: (member: Member) => boolean = () => true,
): HiddenState {
  let members: Member[] | undefined
  let inClass: string | undefined
  let setUp = ''
  let probed = false
  return (instance) => {
    if (!members) {
      members = membersOf(prototype).filter(counts)
      const makers = chainOf(prototype).flatMap((at) =>
        Object.hasOwn(at, 'constructor') ? [at.constructor] : [],
      )
      setUp = makers.map(setUpCode).join(';')
      inClass = inSource(makers, members, setUp)
    }
    if (inClass || !instance) return inClass
    if (!probed && answersDiffer(instance, members)) inClass = 'outside its fields'
    probed = true
    return inClass ?? inHiddenFields(instance, members, setUp)
  }
}

/** What runs when an instance is made: the class without its members. */
function setUpCode(maker: object): string {
  const members = [maker, Object((maker as Keyed)?.prototype)].flatMap((holder) => ownMembers(Object(holder)))
  return members.reduce((rest, { code }) => rest.replace(code, ''), codeOf(maker))
}

function inSource(makers: object[], members: Member[], setUp: string): string | undefined {
  if (makers.some((maker) => isNative(codeOf(maker)))) return 'in native slots'
  const statics = found(setUp, /\bstatic (?:async |get |set |accessor |\* ?)*(#[\w$]+)/g)
  const usesPrivate = (code: string): boolean =>
    found(code, /[\w$)\]?]\.(#[\w$]+)/g).some((name) => !statics.includes(name))
  // A static method may read an instance too, but one that makes instances has real ones to work on.
  const readers = makers
    .flatMap((maker) => ownMembers(Object(maker)))
    .filter(({ code }) => !/\bnew /.test(code))
  if ([...members, ...readers].some(({ code }) => usesPrivate(code))) return 'in #private members'
  // TypeScript, esbuild, Babel and SWC compile them to helpers.
  const helper = /\b_+(?:class_?)?private_?(?:field|get|set|method|wrapper)\w*\)?\((?:[\w$]+,)?this[,)]/i
  if (members.some(({ code }) => helper.test(code))) return 'in #private members'
  return members.some(({ code }) => readsStore(code, setUp)) ? 'in a WeakMap' : undefined
}

function readsStore(code: string, setUp: string): boolean {
  const filled = found(setUp, /([\w$]+)\.(?:set|add)\(this[,)]/g)
  // A member that looks whether the map has an entry, and can fill it, has a cache there.
  const looks =
    /\.has\(this\)|\.get\(this\)(\?\?|\|\|)|([\w$]+)=[\w$]+\.get\(this\);? ?(if\(|return )!?\2(\)|\?|\|| ?[!=]=)/
  const isState = (map: string): boolean =>
    !(code.includes(`${map}.set(this,`) && (!filled.includes(map) || looks.test(code)))
  if (found(code, /(?<![\w$.])([\w$]+)\.get\(this\)/g).some(isState)) return true
  // The compilers' helpers have no recognisable names once minified, but they take the same store wherever they are
  // called.
  const added = found(setUp, /(?<![\w$.])(?:[\w$]{1,2}|\w*[pP]rivate\w*)\(this,([\w$]+)[,)]/g)
  const passed = found(code, /(?<![\w$.])(?:[\w$]{1,2}|_\w+)\((?:this,([\w$]+)|([\w$]+),this)[,)]/g)
  if (passed.some((store) => [...filled, ...added].includes(store) && isOuter(store, code))) return true
  // As in `internal(this).cents = 250`.
  return found(setUp, /(?<![\w$.])([\w$]+\(this\)\.)[\w$]+=/g).some((lookUp) => code.includes(lookUp))
}

/** The name is neither a parameter nor a variable of this member. */
function isOuter(name: string, code: string): boolean {
  const parameters = found(code.slice(code.indexOf('('), code.indexOf(')')), /([\w$]+)/g)
  const variables = found(code, /\b(?:const|let|var) ([\w$]+)|(?<![\w$.])([\w$]+)\)?=(?!=)/g)
  return !/^\d/.test(name) && ![...parameters, ...variables].includes(name)
}

/** Tries a copy. Only getters and conversions are run, and only those that hand `this` to other code. */
function answersDiffer(instance: object, members: Member[]): boolean {
  const copy = Object.setPrototypeOf(
    Object.fromEntries(Object.entries(instance)),
    Object.getPrototypeOf(instance),
  )
  return members.some(({ key, isAccessor, run, code }) => {
    const onlyReads =
      run.length === 0 && (isAccessor || key === 'toString' || key === 'toJSON' || key === 'valueOf')
    if (!onlyReads || !PASSES_THIS.test(code)) return false
    const answers = (target: object): boolean => {
      try {
        return run.call(target) !== undefined
      } catch {
        return false
      }
    }
    return !answers(copy) && answers(instance)
  })
}

function inHiddenFields(instance: object, members: Member[], setUp: string): string | undefined {
  const keys = Reflect.ownKeys(instance)
  const shown = Object.keys(instance)
  const isEmpty = shown.length === 0 && !(instance instanceof Error)
  if (
    isEmpty &&
    PASSES_THIS.test(setUp.replace(/\bObject\.\w+\(this|\(this,""|\.(?:call|apply|bind)\(this/g, ''))
  )
    if (members.some(({ code }) => /(?<![\w$.])[\w$]+\(this[,)]/.test(code))) return 'outside its fields'
  if (keys.length === shown.length) return undefined
  const prototype = Object.getPrototypeOf(instance)
  for (const key of keys) {
    if (shown.includes(key as string) || isHarmless(instance as Keyed, prototype, key)) continue
    const isSymbol = typeof key === 'symbol'
    if (isEmpty || members.some(({ code }) => (isSymbol ? readsSymbol(code) : reads(code, `this.${key}`))))
      return isSymbol ? 'under a symbol' : `in the hidden field ${key}`
  }
  return undefined
}

function isHarmless(instance: Keyed, prototype: Keyed, key: string | symbol): boolean {
  // The prototype stands in for it, as for a bound method, a getter's saved answer or an EventEmitter's settings.
  if (key in prototype && (typeof key === 'string' || key.description === 'kCapture')) return true
  if (typeof key === 'symbol' && /^(shapeMode$|Symbol\.|nodejs\.)/.test(key.description ?? '')) return true
  // These travel in an error's record.
  if (
    instance instanceof Error &&
    /^(stack|cause|errors|issues|status|statusCode|code|details)$/.test(String(key))
  )
    return true
  return instance[key] === undefined
}

function readsSymbol(code: string): boolean {
  return found(code, /\bthis\[([\w$.]+)\]/g).some((key) => isOuter(key, code) && reads(code, `this[${key}]`))
}

/** It uses the field, and does not make it up when it is missing. */
function reads(code: string, field: string): boolean {
  const uses = code
    .split(field)
    .slice(1)
    .filter((after) => field.endsWith(']') || !/^[\w$]/.test(after))
  const assigns = (after: string): boolean => /^(\?\?|\|\|)?=(?!=)/.test(after)
  return uses.length > 0 && !uses.some(assigns)
}
