// Apart from work.ts, so that only the contenders that check an order load Zod.
import { z } from 'zod'

export const Order = z.object({
  id: z.number(),
  to: z.string(),
  template: z.string(),
  amount: z.number(),
  tags: z.array(z.string()),
})
