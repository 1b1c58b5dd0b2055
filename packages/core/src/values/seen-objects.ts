// Searching a short array beats making a Set, and most messages hold only a few objects.
const FEW = 24

/** Remembers the objects of one value, to find shared references and cycles. */
export class SeenObjects {
  #few: object[] = []
  #many: Set<object> | undefined
  #repeated: Set<object> | undefined
  #ids: Map<object, number> | undefined
  #computed: Map<object, unknown> | undefined
  #encoding: Set<object> | undefined

  /** Gives 0 to write the object as it is, an id to write it under, or minus the id that it already has. */
  enter(value: object): number {
    if (this.#ids) {
      if (!this.#repeated?.has(value)) return 0
      const id = this.#ids.get(value)
      return id ? -id : this.#ids.set(value, this.#ids.size + 1).size
    }
    const many = this.#many
    if (many ? many.size === many.add(value).size : this.#few.includes(value)) {
      this.#repeated ??= new Set()
      this.#repeated.add(value)
      return -1
    }
    if (!many && this.#few.push(value) === FEW) this.#many = new Set(this.#few)
    return 0
  }

  /** Prepares a second walk, and gives true, if the first met any object twice. */
  restart(): boolean {
    if (this.#repeated) this.#ids = new Map()
    return !!this.#ids
  }

  /** Runs users' `toJSON` or `encode` once for an object, so that both walks see the same objects. */
  once<Value>(owner: object, compute: () => Value): Value {
    this.#computed ??= new Map()
    if (!this.#computed.has(owner)) this.#computed.set(owner, compute())
    return this.#computed.get(owner) as Value
  }

  /** Marks an object that the receiver can make only after its contents, which so cannot refer to it. */
  whileEncoding<Value>(owner: object, walk: () => Value): Value {
    this.#encoding ??= new Set()
    this.#encoding.add(owner)
    const walked = walk()
    this.#encoding.delete(owner)
    return walked
  }

  isEncoding(value: object): boolean {
    return !!this.#encoding?.has(value)
  }
}
