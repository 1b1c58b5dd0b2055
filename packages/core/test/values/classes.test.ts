import { EventEmitter } from 'node:events'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import {
  client,
  json,
  local,
  registerClass,
  registerClasses,
  service,
  travelsAsJson,
} from '../../src/index.js'

const coder = json()
const roundTrip = (value) => coder.decode(coder.encode(value))
const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test.each([
  [Array, [1, 2]],
  [Map, [[[1, 2]]]],
  [Set, [[1]]],
  [Date, [5]],
  [Uint8Array, [[1, 2]]],
  [Float32Array, [[1.5]]],
  [RegExp, ['a', 'i']],
  [URL, ['http://host/']],
  [Object, []],
])('a subclass arrives as its base type, unless it has its own toJSON: %#', (Base, args) => {
  class Child extends Base {
    toString() {
      return 'its own spelling'
    }
  }
  class WithJson extends Base {
    toJSON() {
      return 'json'
    }
  }
  travelsAsJson(WithJson)
  expect(roundTrip([new Child(...args), new WithJson(...args)])).toStrictEqual([new Base(...args), 'json'])
})

test('what is only data arrives as a plain object', () => {
  class Entity {
    id = 1
  }
  class User extends Entity {}
  const bare = Object.assign(Object.create(Object.create(null)), { id: 1 })
  const values = [new User(), new Proxy(new User(), {}), bare, Object.create({ id: 1 })]
  expect(roundTrip(values)).toStrictEqual(values.map(() => ({ id: 1 })))
  expect(roundTrip(new Proxy(class extends Array {}.of(1), {}))).toStrictEqual([1])
  expect(() => coder.encode(new (class Unknown {})())).toThrow('registerClass(Unknown) on both ends')
})

const store = new WeakMap()
const KEY = Symbol('key')
const internal = (owner) => store.get(owner) ?? store.set(owner, {}).get(owner)

test.each([
  class Private {
    #n = 1
    read() {
      return `${this.#n}`
    }
  },
  class Mapped {
    id = 1
    constructor() {
      store.set(this, 1)
    }
    read() {
      return store.get(this)
    }
  },
  class Indirect {
    id = 1
    constructor() {
      internal(this).n = 1
    }
    read() {
      return internal(this).n
    }
  },
  class Keyed {
    id = 1;
    [KEY] = 0
    read() {
      return this[KEY]
    }
  },
  class Hidden {
    id = 1
    constructor() {
      Object.defineProperty(this, 'n', { value: 1 })
    }
    read() {
      return this.n
    }
  },
  class Boxed extends Number {
    read() {
      return this.valueOf()
    }
  },
])('a class with hidden state is refused, with advice that works: %#', (Class) => {
  const advice = `registerClass(${Class.name}, { encode, decode })`
  expect(() => coder.encode(new Class())).toThrow(advice)
  registerClass(Class)
  expect(() => coder.encode(new Class())).toThrow(advice)
  registerClass(Class, { encode: () => null, decode: () => new Class() })
  expect(roundTrip(new Class()).read()).toBe(new Class().read())
})

test.each([
  class Counted {
    static #made = 0
    n = 1
    constructor() {
      this.#check()
    }
    #check() {
      Counted.#made++
    }
    read() {
      // Not this.#n.
      return `${this.n}${Counted.#made > 0}${'this.#n'}`
    }
  },
  class Cached {
    n = 1;
    [KEY] = 2
    read() {
      if (!store.has(this)) store.set(this, this.n * 2)
      this[KEY] ??= this.n * 2
      return store.get(this) + this[KEY]
    }
  },
  class Emitter extends EventEmitter {
    n = 1
    read() {
      return this.emit('read') || this.n
    }
  },
])('a class whose fields are enough still travels: %#', (Class) => {
  registerClass(Class)
  const sent = new Class()
  const answer = sent.read()
  expect(roundTrip(sent).read()).toBe(answer)
})

test('a receiver does not make a shell of what another sender wrote', () => {
  registerClass(
    class Sealed {
      #n = 1
      read() {
        return this.#n
      }
    },
  )
  expect(() => coder.decode('{"$instance":{"class":"Sealed","state":{}}}')).toThrow('#private')
})

test('a thrown error keeps its class only if it works', async () => {
  class Limited extends Error {
    #wait = 5
    get wait() {
      return this.#wait
    }
  }
  class Locked extends RangeError {
    #by = 'Ann'
    by() {
      return this.#by
    }
  }
  for (const Class of [Limited, Locked]) registerClass(Class)
  const warned = warnings()
  const Door = service('Door', { open: (locked) => Promise.reject(locked ? new Locked() : new Limited()) })
  const door = client(Door, local([Door], { coder }))
  const [limited, locked] = await Promise.all(
    [false, true].map((is) => door.open(is).catch((error) => error)),
  )
  expect([limited.constructor, limited.wait, locked.constructor]).toEqual([Limited, 5, RangeError])
  expect(warned).toEqual([[expect.stringContaining('registerClass(Locked, { encode, decode })')]])
  expect(() => coder.encode(new Locked())).toThrow('#private')
})

test('a coder alone refuses a Blob with its own advice, registered or not', () => {
  expect(() => coder.encode(new Blob(['a']))).toThrow('arrayBuffer()')
  registerClass(Blob)
  expect(() => coder.encode(new Blob(['a']))).toThrow('arrayBuffer()')
})

test.each([new FormData(), new Headers(), new URLSearchParams()])(
  "the web's lists keep their pairs: %#",
  (value) => {
    value.append('a', '1')
    expect([...coder.decode(coder.encode(value))]).toEqual([['a', '1']])
  },
)

test('two classes under one name warn once', () => {
  const warned = warnings()
  registerClass(registerClass(class Twin {}))
  expect(warned).toEqual([])
  registerClass(class Twin {})
  registerClass(class Twin {})
  expect(warned).toEqual([[expect.stringContaining('asir: two classes are registered as "Twin"')]])
})

test("a bundler's renamed copies of a class register under its one name", () => {
  const warned = warnings()
  const copies = [class Conflict {}, class Conflict$1 {}, class fL {}, class d {}]
  for (const copy of copies) registerClass(copy, { name: 'Conflict' })
  expect(warned).toHaveLength(1)
  const arrived = coder.decode(coder.encode(new copies[0]()))
  const classes = [...copies, class extends copies[0] {}]
  expect(classes.map((each) => arrived instanceof each)).toEqual([true, true, true, true, false])
  expect({} instanceof copies[0]).toBe(false)
})

test('toJSON warns once for a class, in development, unless it is meant or inside an error', () => {
  const warned = warnings()
  class Price {
    toJSON() {
      return '1.50'
    }
  }
  class Meant extends Price {}
  travelsAsJson(Meant)
  coder.encode([new (class Child extends Meant {})(), new Error('no', { cause: new Price() })])
  vi.stubEnv('NODE_ENV', 'production')
  coder.encode(new (class Quiet extends Price {})())
  vi.unstubAllEnvs()
  expect(warned).toEqual([])
  coder.encode({ lines: [{ price: new Price() }, new Price()] })
  expect(warned).toEqual([[expect.stringContaining('an instance of Price at lines[0].price')]])
  expect(() => travelsAsJson({})).toThrow('takes a class')
})

test('registerClasses warns of a name that another module has, but not of the same module again', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const load = (...names) => {
    const classes = Object.fromEntries(names.map((name) => [name, class t extends Error {}]))
    registerClasses(classes)
    return classes
  }
  const [first] = [load('Gone', 'Late'), load('Gone', 'Late', 'Added')]
  expect([json().decode(json().encode(new first.Gone())) instanceof first.Gone, warn.mock.calls]).toEqual([
    true,
    [],
  ])
  load('Gone', 'Other')
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('"Gone"'))
})
