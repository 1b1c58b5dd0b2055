/** A member's node in the list, by which it is deleted. */
export interface ListNode<Member> {
  readonly member: Member
  previous: ListNode<Member> | undefined
  next: ListNode<Member> | undefined
}

/**
 * A doubly linked list, for members that are added and deleted by the thousand. A Set or Map is slower for that: each
 * hash table that it replaces keeps its members and the next table alive until a full collection, which can cost more
 * than the work itself.
 */
export class LinkedList<Member> implements Iterable<Member> {
  size = 0
  #first: ListNode<Member> | undefined
  #last: ListNode<Member> | undefined

  get first(): Member | undefined {
    return this.#first?.member
  }

  add(member: Member): ListNode<Member> {
    const node: ListNode<Member> = { member, previous: this.#last, next: undefined }
    if (this.#last) this.#last.next = node
    else this.#first = node
    this.#last = node
    this.size++
    return node
  }

  /** False if it was taken out before. */
  delete(node: ListNode<Member> | undefined): boolean {
    if (!node || (!node.previous && node !== this.#first)) return false
    const { previous, next } = node
    if (previous) previous.next = next
    else this.#first = next
    if (next) next.previous = previous
    else this.#last = previous
    node.previous = undefined
    node.next = undefined
    this.size--
    return true
  }

  /** Takes out the oldest member. */
  shift(): Member | undefined {
    const node = this.#first
    this.delete(node)
    return node?.member
  }

  /** Members may be taken out meanwhile, and are then passed over. */
  *[Symbol.iterator](): Iterator<Member> {
    const nodes: ListNode<Member>[] = []
    for (let node = this.#first; node; node = node.next) nodes.push(node)
    for (const node of nodes) if (node.previous || node === this.#first) yield node.member
  }
}
