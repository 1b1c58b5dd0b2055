/** A queue whose `shift` stays cheap at any length, unlike an array's. */
export class Fifo<Item> {
  #items: (Item | undefined)[] = []
  #head = 0

  get size(): number {
    return this.#items.length - this.#head
  }

  push(item: Item): void {
    this.#items.push(item)
  }

  peek(): Item | undefined {
    return this.#items[this.#head]
  }

  shift(): Item | undefined {
    if (this.size === 0) return undefined
    const item = this.#items[this.#head]
    this.#items[this.#head++] = undefined
    if (this.#head >= 1024 && this.#head >= this.size) {
      this.#items = this.#items.slice(this.#head)
      this.#head = 0
    }
    return item
  }

  /** The oldest `most`, which stay in the queue. */
  values(most = this.size): Item[] {
    return this.#items.slice(this.#head, this.#head + most) as Item[]
  }

  /** Empties the queue and returns what it held. */
  clear(): Item[] {
    const items = this.values()
    this.#items = []
    this.#head = 0
    return items
  }
}
