// Finds the changes between two builds' declarations that could stop a user's program from compiling.
import { join } from 'node:path'
import ts from 'typescript5'
import { exportsOf } from '../declarations.js'
import { ROOT } from '../workspace.js'
import { lostParts } from './lost-parts.js'

const OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  strict: true,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  noErrorTruncation: true,
}
const CLAIMS = join(import.meta.dirname, 'claims.mts')
const PRELUDE = 'type Sample = { add(a: number, b: number): number; at: Date }'

/** Private members and unique symbols would make each build's types strangers to the other's. */
const structural = (text) =>
  text
    .replace(/^\s*(#private|private .*);$/gm, '')
    .replace(/const (\w+): unique symbol/g, "const $1: 'symbol $1'")

const parsed = new Map()

function programOf(files, claims = '') {
  const host = ts.createCompilerHost(OPTIONS)
  host.getSourceFile = (file, version) => {
    if (file === CLAIMS) return ts.createSourceFile(file, claims, version)
    if (!parsed.has(file)) {
      const text = host.readFile(file)
      parsed.set(file, ts.createSourceFile(file, file.includes('/@asir/') ? structural(text) : text, version))
    }
    return parsed.get(file)
  }
  return ts.createProgram([...files, CLAIMS], OPTIONS, host)
}

const fits = (from, to) => `((value: ${from}): ${to} => value)`

/** Expressions that compile if the export `before` can be replaced by `after`, each with what its failure means. */
function claimsOf(symbol, before, after) {
  const claims = []
  if (symbol.flags & ts.SymbolFlags.Value)
    claims.push(['changed', fits(`typeof ${after}`, `typeof ${before}`)])
  if (symbol.flags & ts.SymbolFlags.Type) {
    const given = symbol.declarations[0].typeParameters?.map(({ constraint }) =>
      constraint ? 'any' : 'Sample',
    )
    const [old, now] = [before, after].map((name) => (given ? `${name}<${given}>` : name))
    claims.push(['widened', fits(now, old)], ['grew', fits(old, now)])
  }
  return claims
}

/**
 * Compares pairs of declaration files, `{ name, before, after }`. An export has `changed` if it is gone, or cannot stand
 * where the old one did. A type `grew` if a value of the old one no longer fits it, and `widened` the other way round. It `lost` what `lostParts` finds.
 */
export function typeChanges(entries) {
  const files = entries.flatMap(({ before, after }) => [before, after])
  const listing = programOf(files)
  const imported = (file, name) => `import('${file.replace(/\.d\.ts$/, '.js')}').${name}`
  const claims = entries.flatMap(({ name: entry, before, after }) =>
    [...exportsOf(listing, before)].flatMap(([name, symbol]) =>
      claimsOf(symbol, imported(before, name), imported(after, name)).map(([change, code]) => ({
        entry,
        name,
        change,
        code,
      })),
    ),
  )
  const program = programOf(files, [...claims.map(({ code }) => `${code};`), PRELUDE].join('\n'))
  const source = program.getSourceFile(CLAIMS)
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
  const misfits = errors.map(({ start, messageText }) => {
    const { code: _, ...claim } = claims[source.getLineAndCharacterOfPosition(start).line]
    const why = ts.flattenDiagnosticMessageText(messageText, '\n').replace(/import\("[^"]*"[^)]*\)\./g, '')
    return { ...claim, why: why.split('\n').at(-1).trim() }
  })
  const losses = entries.flatMap(({ name: entry, before, after }) => {
    const now = exportsOf(listing, after)
    return [...exportsOf(listing, before)]
      .filter(([name]) => now.has(name))
      .flatMap(([name, symbol]) =>
        lostParts(listing, symbol, now.get(name)).map((why) => ({ entry, name, change: 'lost', why })),
      )
  })
  return [...misfits, ...losses]
}
