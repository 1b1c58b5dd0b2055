import { serve } from '@asir/core'
import { Orders, queueIn, Shipping } from './orders.js'

// The history shows each failure, and main.ts prints it.
await serve(queueIn(process.env.DATA_DIR ?? '.'), [Orders, Shipping], { onError() {} })
