// Reads what packages export from their declarations, as an editor does.
import { join } from 'node:path'
import ts from 'typescript5'

/** Each path that these packages offer, such as `@asir/core/driver`, with its file of declarations. */
export const entriesOf = (manifests) =>
  manifests.flatMap(({ dir, name, exports }) =>
    Object.entries(exports)
      .filter(([, target]) => target.types)
      .map(([path, { types }]) => ({ name: name + path.slice(1), file: join(dir, types) })),
  )

/** The symbol of each export, by its name. */
export function exportsOf(program, file) {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(file))
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const symbols = module ? checker.getExportsOfModule(module) : []
  return new Map(symbols.map((symbol) => [symbol.name, resolved(symbol)]))
}
