import { serve } from '@asir/core'
import { parent } from '@asir/subprocess'
import { app, options } from './app.js'

await serve(parent(), app, options)
