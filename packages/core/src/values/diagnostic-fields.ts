// Only these, since a library hides its other fields for a reason, such as the request on an HTTP client's error.
const DIAGNOSTIC_FIELDS = [
  'issues',
  'status',
  'statusCode',
  'code',
  'details',
  'expose',
  'inner',
  'arkErrors',
  'isJoi',
]

function namesFor(error: Error): string[] {
  // Its code follows from its name.
  if (error instanceof DOMException) return DIAGNOSTIC_FIELDS.filter((key) => key !== 'code')
  const keys = [...DIAGNOSTIC_FIELDS]
  // An AggregateError's own list has its place in the record.
  if (!Object.hasOwn(error, 'errors')) keys.push('errors')
  if ('suppressed' in error) keys.push('error', 'suppressed')
  return keys
}

/** The fields of an error that travel even when they are not enumerable, or sit on its prototype. */
export function diagnosticFields(error: Error): Record<string, unknown> {
  const fields: Record<string, unknown> = {}
  for (const key of namesFor(error)) {
    try {
      const field: unknown = Reflect.get(error, key)
      if (field !== undefined && typeof field !== 'function') fields[key] = field
    } catch {
      // A field whose getter throws is left out.
    }
  }
  return fields
}
