import { Exports } from './exports'
import { Issues } from './issues'
import { Session } from './session'

export const app = { Session, Issues, Exports }
export type App = typeof app
