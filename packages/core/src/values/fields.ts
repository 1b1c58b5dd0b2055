export type Fields = Record<string, unknown>

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Sets a field without running a setter, so that a key such as `__proto__` stays data. */
export function defineField(target: object, key: string, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
}

/** Writes a path as code would, such as `arguments[1].onDone`. */
export function formatPath(path: readonly (string | number)[]): string {
  const shown = path.length > 12 ? path.slice(0, 12) : path
  const steps = shown.map((step) => {
    if (typeof step === 'number') return `[${step}]`
    return /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`
  })
  return steps.join('').replace(/^\./, '') + (shown === path ? '' : '…')
}
