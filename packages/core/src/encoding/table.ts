import { AsirError } from '../base/asir-error.js'
import { checkHeap } from '../base/heap.js'
import { defineField, type Fields, isFields } from '../values/fields.js'
import { DOLLAR, type Tree } from '../values/tree.js'

/**
 * A tree laid out flat, with each list of keys written once. JSON writes and reads that much faster than nested
 * objects. A negative cell is a mark: of a list with its length, of an object with its shape, or of a negative number.
 * The contents follow their mark. Any other cell stands for itself.
 */
export type Table = { shapes: string[][]; cells: Tree[] }

const NEGATIVE_NUMBER = -1
const listMark = (length: number): number => -2 - 2 * length
const shapeMark = (shape: number): number => -3 - 2 * shape

// Beyond these a value stays nested, in one cell: a dictionary or a long list of plain values has no shape to share.
export const DEEPEST = 32
const MOST_KEYS = 64
const MOST_PLAIN_ITEMS = 16
// Looking further back for a shape would make objects that are all different slow.
const SHAPES_REMEMBERED = 16
// The most bytes that a mark takes beyond the brackets which it replaces, and those around a table.
const MARK_COST = 4
const TABLE_COST = 32
// About the memory that an object or a list takes once it is read, and each of an object's fields.
const CONTAINER_BYTES = 64
const FIELD_BYTES = 24

/** This makes no list of the object's keys, which would cost more than the rest of its layout. */
function hasShape(fields: object, keys: readonly string[]): boolean {
  let index = 0
  for (const key in fields) if (key !== keys[index++]) return false
  return index === keys.length
}

class Layout {
  readonly shapes: string[][] = []
  readonly cells: Tree[] = []
  /** The bytes of the keys that need not be written, less those of the marks. */
  saved = -TABLE_COST
  /** For each shape, the bytes that its keys take in an object. */
  readonly keyBytes: number[] = []

  add(tree: Tree, depth: number): void {
    if (typeof tree === 'object' && tree !== null && depth < DEEPEST) {
      if (Array.isArray(tree)) this.addList(tree, depth)
      else this.addObject(tree as Record<string, Tree>, depth)
      return
    }
    if (typeof tree === 'number' && tree < 0) this.mark(NEGATIVE_NUMBER)
    this.put(tree)
  }

  put(cell: Tree): void {
    this.cells[this.cells.length] = cell
  }

  addList(list: Tree[], depth: number): void {
    if (list.length > MOST_PLAIN_ITEMS && typeof list[0] !== 'object') {
      this.put(list)
      return
    }
    this.mark(listMark(list.length))
    for (let index = 0; index < list.length; index++) this.add(list[index] as Tree, depth + 1)
  }

  addObject(fields: Record<string, Tree>, depth: number): void {
    const shape = this.knownShape(fields) ?? this.newShape(fields)
    if (shape === undefined) {
      this.put(fields)
      return
    }
    this.mark(shapeMark(shape))
    for (const key in fields) this.add(fields[key] as Tree, depth + 1)
  }

  mark(mark: number): void {
    this.put(mark)
    this.saved -= MARK_COST
  }

  knownShape(fields: object): number | undefined {
    const { shapes } = this
    for (let shape = shapes.length - 1; shape >= 0 && shape >= shapes.length - SHAPES_REMEMBERED; shape--) {
      if (!hasShape(fields, shapes[shape] as string[])) continue
      this.saved += this.keyBytes[shape] as number
      return shape
    }
    return undefined
  }

  newShape(fields: object): number | undefined {
    const keys = Object.keys(fields)
    // The two differ only if a program has added to Object.prototype.
    if (keys.length > MOST_KEYS || !hasShape(fields, keys)) return undefined
    this.keyBytes.push(keys.reduce((bytes, key) => bytes + key.length + '"":'.length, 0))
    this.saved -= MARK_COST
    return this.shapes.push(keys) - 1
  }
}

/** Gives the trees as a table if that is shorter, and otherwise as they are. They must hold no bytes. */
export function toTable(trees: Tree[]): Tree {
  const layout = new Layout()
  layout.add(trees, 0)
  return layout.saved > 0 ? { shapes: layout.shapes, cells: layout.cells } : trees
}

export const isTable = (tree: unknown): tree is Table =>
  isFields(tree) && Array.isArray(tree.shapes) && Array.isArray(tree.cells)

const isShape = (keys: unknown): boolean =>
  Array.isArray(keys) && keys.length <= MOST_KEYS && keys.every((key) => typeof key === 'string')

const malformed = (): AsirError => new AsirError('decode', 'the payload is a malformed table')

class Reading {
  at = 0
  bytes = 0
  isPlain: boolean
  readonly cells: Tree[]
  readonly shapes: string[][]
  /** For each shape: assigning one of its keys could reach Object.prototype, as `__proto__` would. */
  readonly inherits: boolean[]

  constructor({ shapes, cells }: Table) {
    if (!shapes.every(isShape)) throw malformed()
    this.cells = cells
    this.shapes = shapes
    this.isPlain = shapes.every((keys) => keys.every((key) => key.charCodeAt(0) !== DOLLAR))
    this.inherits = shapes.map((keys) => keys.some((key) => key in Object.prototype))
  }

  next(): Tree {
    if (this.at === this.cells.length) throw malformed()
    const cell = this.cells[this.at++] as Tree
    if (typeof cell === 'object' && cell !== null) this.isPlain = false
    return cell
  }

  tree(depth: number): Tree {
    const cell = this.next()
    if (typeof cell !== 'number' || cell >= 0) return cell
    if (cell === NEGATIVE_NUMBER) return this.next()
    if (depth === DEEPEST) throw malformed()
    return cell % 2 === 0 ? this.list((-2 - cell) / 2, depth) : this.object((-3 - cell) / 2, depth)
  }

  count(bytes: number): void {
    this.bytes += bytes
    checkHeap(this.bytes)
  }

  list(length: number, depth: number): Tree {
    this.count(CONTAINER_BYTES + 8 * Math.min(length, this.cells.length))
    // The length comes from the peer, so only a short list is allocated in advance.
    const list: Tree[] = length <= 1024 ? new Array(length) : []
    for (let index = 0; index < length; index++) list[index] = this.tree(depth + 1)
    return list
  }

  object(shape: number, depth: number): Tree {
    const keys = this.shapes[shape]
    if (keys === undefined) throw malformed()
    this.count(CONTAINER_BYTES + FIELD_BYTES * keys.length)
    const fields: Fields = {}
    if (this.inherits[shape]) for (const key of keys) defineField(fields, key, this.tree(depth + 1))
    else
      for (let index = 0; index < keys.length; index++) fields[keys[index] as string] = this.tree(depth + 1)
    return fields as Tree
  }
}

/** The tree that a table from outside stands for. A plain one holds no tag and is no deeper than `DEEPEST`. */
export function fromTable(table: Table): { tree: Tree; isPlain: boolean } {
  const reading = new Reading(table)
  const tree = reading.tree(0)
  if (reading.at < table.cells.length) throw malformed()
  return { tree, isPlain: reading.isPlain }
}
