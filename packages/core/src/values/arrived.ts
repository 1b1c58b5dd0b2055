type Unchanged =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Error
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | FormData
  | Headers
  | URLSearchParams

/**
 * The type of a value after it has travelled. `Registered` is the union of the classes that both ends register.
 * TypeScript compares shapes, so a class with the shape of a registered one counts as registered.
 */
export type Arrived<Value, Registered = never> = unknown extends Value
  ? Value
  : Value extends Unchanged | Registered
    ? Value
    : Value extends { toJSON(): infer Json }
      ? ByJson<Value, Json, Registered>
      : Value extends AsyncIterable<infer Item>
        ? AsyncIterable<Arrived<Item, Registered>>
        : ByBase<Value, Registered>

// A Date and a URL have a toJSON, which is not used. Nor is one that gives the instance itself.
type ByJson<Value, Json, Registered> = Value extends Date
  ? Date
  : Value extends URL
    ? URL
    : unknown extends Json
      ? Json
      : [Json] extends [Value]
        ? Data<Value, Registered>
        : Arrived<Json, Registered>

type ByBase<Value, Registered> = Value extends readonly (infer Item)[]
  ? List<Value, Item, Registered>
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? Map<Arrived<Key, Registered>, Arrived<Item, Registered>>
    : Value extends ReadonlySet<infer Item>
      ? Set<Arrived<Item, Registered>>
      : Value extends RegExp
        ? RegExp
        : Value extends (...args: never[]) => unknown
          ? never
          : Value extends object
            ? Data<Value, Registered>
            : Value

// Only a tuple is mapped. Mapping an array would never end for a recursive type, and would keep a subclass's members.
type List<Value, Item, Registered> = Item[] extends Value
  ? Arrived<Item, Registered>[]
  : keyof Value extends keyof unknown[] | `${number}`
    ? { [Index in keyof Value]: Arrived<Value[Index], Registered> }
    : Arrived<Item, Registered>[]

type Data<Value, Registered> = {
  [Key in keyof Value as Key extends symbol
    ? never
    : unknown extends Value[Key]
      ? Key
      : Value[Key] extends (...args: never[]) => unknown
        ? never
        : Key]: Arrived<Value[Key], Registered>
}
