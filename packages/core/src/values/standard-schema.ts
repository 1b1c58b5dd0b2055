export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[]
}

export type Checked = { readonly value?: unknown; readonly issues?: readonly SchemaIssue[] }

/** The part of Standard Schema that is used here. Zod, Valibot and ArkType have it. */
export interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => Checked | Promise<Checked> }
}

export const isSchema = (value: unknown): value is StandardSchema =>
  typeof (value as StandardSchema | undefined)?.['~standard']?.validate === 'function'
