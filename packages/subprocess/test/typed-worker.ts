import { serve, service } from '@asir/core'
import { parent } from '@asir/subprocess'

await serve(parent(), [service('Work', { double: (value: number): number => value * 2 })])
