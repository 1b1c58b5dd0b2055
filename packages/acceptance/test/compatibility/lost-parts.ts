// Finds the breaks that assignability overlooks, since it lets a type drop an optional member, a function drop a
// parameter, and a method narrow one.
import ts from 'typescript5'

const PRIMITIVE =
  ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.BigIntLike
// Generic types can unfold for ever.
const DEEPEST = 5

const alternatives = (type) => (type.isUnion() ? type.types : [type])
const isObject = (type) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
const isForeign = ({ declarations = [] }) =>
  declarations.some((node) =>
    /node_modules\/(?!@asir\/)/.test(node.getSourceFile().fileName.replace(/.*(?=node_modules)/, '')),
  )

/** Walks an export and its successor side by side, and names each part of the old one that the new one lacks. */
export function lostParts(program, before, after) {
  const checker = program.getTypeChecker()
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol)
  const seen = new Set()
  const lost = []

  function compareSignatures(path, old, now, depth) {
    for (const [at, parameter] of old.parameters.entries()) {
      const place = `${path}(${parameter.name})`
      if (!now.parameters[at]) {
        lost.push(place)
        continue
      }
      const [was, is] = [parameter, now.parameters[at]].map(typeOf)
      for (const each of alternatives(was))
        if ((each.flags & PRIMITIVE || checker.isArrayType(each)) && !takes(is, each))
          lost.push(`${place}: ${checker.typeToString(each)}`)
      compare(place, was, is, depth)
    }
    compare(`${path}()`, old.getReturnType(), now.getReturnType(), depth)
  }

  // The elements of arrays are compared by the walk.
  const takes = (type, given) =>
    checker.isTypeAssignableTo(given, type) ||
    (checker.isArrayType(given) && alternatives(type).some((each) => checker.isArrayType(each)))

  function compareObjects(path, old, now, depth) {
    if (old.symbol && isForeign(old.symbol) && old.target && now.target === old.target) {
      // An array, a Promise or the like, around our own types.
      const [was, is] = [old, now].map((type) => checker.getTypeArguments(type))
      for (const [at, each] of was.entries()) compare(`${path}<>`, each, is[at], depth)
      return
    }
    for (const member of old.getProperties().filter((each) => !isForeign(each))) {
      const successor = now.getProperties().find(({ name }) => name === member.name)
      if (successor) compare(`${path}.${member.name}`, typeOf(member), typeOf(successor), depth)
      else lost.push(`${path}.${member.name}`)
    }
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const [was, is] = [old, now].map((type) => checker.getSignaturesOfType(type, kind))
      // Overloads that were added cannot be paired, and are left to assignability.
      if (was.length === is.length)
        for (const [at, each] of was.entries()) compareSignatures(path, each, is[at], depth)
    }
  }

  function compare(path, old, now, depth) {
    if (old === now || depth > DEEPEST || seen.has(old)) return
    seen.add(old)
    const [was, is] = [old, now].map((type) => alternatives(type).filter(isObject))
    if (was.length === 1 && is.length === 1) compareObjects(path, was[0], is[0], depth + 1)
  }

  const { name, flags } = before
  if (flags & after.flags & ts.SymbolFlags.Value) compare(name, typeOf(before), typeOf(after), 0)
  if (flags & ts.SymbolFlags.Type && after.flags & ts.SymbolFlags.Type)
    compare(name, ...[before, after].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol)), 0)
  return lost
}
