import { serve } from '@asir/core'
import { parent } from '@asir/subprocess'
import { Feed } from './feed.js'

await serve(parent(), [Feed])
