import { serve, service } from '@asir/core'
import { parent } from '@asir/subprocess'

void serve(parent(), [service('Work', { echo: (value) => value })])
