import { clients } from '@asir/core'
import { http } from '@asir/http'
import { queries } from '@asir/query'
import type { App } from '../server/app'
import '../errors'

export const api = clients<App>(http('/api'))
export const q = queries(api)
