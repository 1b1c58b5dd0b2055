/** A member's node in the list, by which it is deleted. */
export interface Entry<Member> {
  readonly member: Member
  previous: Entry<Member> | undefined
  next: Entry<Member> | undefined
}

/**
 * A doubly linked list, for members that are added and deleted by the thousand. A Set or Map is slower for that: each
 * hash table that it replaces keeps its members and the next table alive until a full collection, which can cost more
 * than the work itself.
 */
export class Roster<Member> implements Iterable<Member> {
  size = 0
  #first: Entry<Member> | undefined
  #last: Entry<Member> | undefined

  get first(): Member | undefined {
    return this.#first?.member
  }

  add(member: Member): Entry<Member> {
    const entry: Entry<Member> = { member, previous: this.#last, next: undefined }
    if (this.#last) this.#last.next = entry
    else this.#first = entry
    this.#last = entry
    this.size++
    return entry
  }

  /** False if it was taken out before. */
  delete(entry: Entry<Member> | undefined): boolean {
    if (!entry || (!entry.previous && entry !== this.#first)) return false
    const { previous, next } = entry
    if (previous) previous.next = next
    else this.#first = next
    if (next) next.previous = previous
    else this.#last = previous
    entry.previous = undefined
    entry.next = undefined
    this.size--
    return true
  }

  /** Takes out the oldest member. */
  shift(): Member | undefined {
    const entry = this.#first
    this.delete(entry)
    return entry?.member
  }

  /** Members may be taken out meanwhile, and are then passed over. */
  *[Symbol.iterator](): Iterator<Member> {
    const entries: Entry<Member>[] = []
    for (let entry = this.#first; entry; entry = entry.next) entries.push(entry)
    for (const entry of entries) if (entry.previous || entry === this.#first) yield entry.member
  }
}
