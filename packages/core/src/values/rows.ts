import { defineField, type Fields, ownConstructor } from './fields.js'

// Database drivers give their rows classes that hold nothing but data.

/** True for an object whose class adds no behaviour, so that its fields alone describe it. */
export function isData(value: object, chain: object[]): boolean {
  const makers = chain.map(ownConstructor).filter(Boolean)
  // The only methods of mysql's rows are its parser's.
  const isRecord = (maker?: { name?: string }): boolean =>
    Object.getPrototypeOf(maker) === Object || /^(RowData|Ok)Packet$/.test(maker?.name as string)
  if (makers.some(isRecord)) return true
  const onlyData = (prototype: object): boolean =>
    Reflect.ownKeys(prototype).every((key) => {
      const member = Object.getOwnPropertyDescriptor(prototype, key)
      return key === 'constructor' || !(member?.get || typeof member?.value === 'function')
    })
  return chain.every(onlyData) && (makers.length === 0 || Object.keys(value).length > 0)
}

/** The fields of an object that travels as a plain one, with the data that it inherits. */
export function dataOf(value: object): Fields {
  const fields: Fields = { ...value }
  for (const key in value) {
    if (Object.hasOwn(fields, key)) continue
    const inherited = (value as Fields)[key]
    if (typeof inherited !== 'function') defineField(fields, key, inherited)
  }
  return fields
}
