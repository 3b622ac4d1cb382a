import { z } from 'zod'
import { REGIONS } from '../countries'

const degrees = (limit: number) => {
  const message = `Use −${limit} to ${limit}`
  return z.number().min(-limit, message).max(limit, message)
}

/** Any Standard Schema would do. A schema reports an error, and never blocks typing. */
export const schemas = {
  required: z.string().trim().min(1, 'Cannot be empty'),
  region: z.enum(REGIONS, 'Choose a region'),
  area: z.number().positive('Must be above 0'),
  latitude: degrees(90),
  longitude: degrees(180),
  countryCode: z.string().regex(/^[A-Z]{3}$/, 'Use three capital letters'),
}
