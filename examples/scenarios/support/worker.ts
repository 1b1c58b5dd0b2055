import { serve } from '@asir/core'
import { parent } from '@asir/subprocess'
import { Email } from './email.js'

await serve(parent(), [Email])
