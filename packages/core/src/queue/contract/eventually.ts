export type Eventually<Value> = Value | Promise<Value>
