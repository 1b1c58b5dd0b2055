// What `subprocess` starts.
import { serve } from '@asir/core'
import { parent } from '@asir/subprocess'
import { Work } from './work.mjs'

await serve(parent(), [Work])
