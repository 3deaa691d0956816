import { readSortKey, type SortKey } from '../../filter/index.js'
import { type Context, cited, isRefusal, type Refusal } from './context.js'
import { asksForOrder } from './cues.js'
import { INVENTED, mayHideNumber } from './invented.js'
import { fieldNamed, representationNamed } from './names.js'

export function groundSort(written: readonly unknown[], context: Context): SortKey[] {
  const keys = new Map<string, SortKey>()
  for (const item of written) {
    const read = readSortKey(item)
    const key = read ? groundKey(read, context) : ({ code: 'invalid_value', reason: 'it is no sort key' } as const)
    if (!isRefusal(key)) {
      keys.set(key.field, keys.get(key.field) ?? key)
      continue
    }
    context.dropped.push(undefined)
    const message = `The model's sort ${cited(item)} was dropped: ${key.reason}.`
    context.warnings.push({ code: key.code, message, ...(read && { field: read.field.slice(0, 200) }) })
  }
  return [...keys.values()]
}

function groundKey({ field: name, order }: SortKey, { question, wording, isExhausted }: Context): SortKey | Refusal {
  const { schema } = question
  const field = fieldNamed(name, schema)?.name ?? representationNamed(name, schema.representations ?? [])?.field
  if (!field) return { code: 'unknown_field', reason: 'the schema has no such field' }
  return isExhausted && !asksForOrder(wording.tokens) ? INVENTED : { field, order }
}

export function groundLimit(written: unknown, context: Context): number | null {
  const limit = Number(written ?? 0)
  const isCount = Number.isSafeInteger(limit) && limit >= 0
  const counts = context.wording.quantities.filter(({ unit }) => unit?.dimension !== 'money')
  const isSaid = () => counts.some(({ value }) => value === limit) || mayHideNumber(context)
  // "The oldest player" is a limit of 1.
  if (isCount && (limit <= 1 || isSaid())) return limit || null
  const { code, reason } = isCount ? INVENTED : { code: 'invalid_value', reason: 'it is no count' }
  context.warnings.push({ code, message: `The model's limit ${cited(written)} was dropped: ${reason}.` })
  return null
}
