import { describe, expect, test } from 'vitest'
import { createParser, type Target, type TermTree, translate } from '../../src/index.js'
import { describeTargets } from '../../src/targets/index.js'

const NAMES = describeTargets().map(({ name }) => name)

const schema = {
  fields: [
    { name: 'brand', type: 'string' },
    { name: 'color', type: 'string', values: ['red', 'navy blue', 'sky blue'] },
    { name: 'shade', type: 'string', values: ['Red', 'red'] },
    { name: 'price', type: 'number', unit: 'USD' },
    { name: 'stock', type: 'integer' },
    { name: 'seen', type: 'date', stored: 'epoch-seconds' },
  ],
}
const failure = (code, message = '') => expect.objectContaining({ code, message: expect.stringContaining(message) })
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))

describe.each(NAMES)('%s', (target) => {
  test('has no filter for the empty one', () => {
    expect(translate({}, target)).toMatchObject({ filter: null, sort: null, exact: true, residual: null, empty: false })
  })

  test('says "false" or leaves it to the residual', () => {
    const { filter, exact, residual, empty } = translate({ $or: [] }, target)
    expect({ empty, exact, residual }).toEqual({
      empty: true,
      exact: filter !== null,
      residual: filter ? null : { $or: [] },
    })
  })

  test('does not blow up on an OR of 500 ANDs', () => {
    const $or = many(500, (index) => ({ price: { gt: index + 0.5 }, color: { neq: `c${index}` } }))
    expect(JSON.stringify(translate({ $or }, target, { schema }).filter).length).toBeLessThan(250_000)
  })

  test('widens the negation of a huge `all`', () => {
    const filter = { $not: { brand: { all: many(20_000, (index) => `b${index}`) } } }
    expect(translate(filter, target, { schema })).toMatchObject({ filter: null, exact: false })
  })

  test('takes __proto__ for a name like any other', () => {
    const [odd, plain] = ['__proto__', '__other__'].map((name) =>
      JSON.stringify(translate({ [name]: { gte: 1 } }, target)),
    )
    expect(odd).toBe(plain.replace(/other/g, 'proto').replace(/OTHER/g, 'PROTO'))
  })
})

test.each([
  [
    'a text test becomes closed values',
    'pinecone',
    { color: { suffix: 'BLUE' } },
    { color: { $in: ['navy blue', 'sky blue'] } },
    null,
  ],
  ['an integer bound moves by one', 'visii', { stock: { gt: 3, lt: 9 } }, 'stock:4:8', null],
  [
    'a fractional bound is widened',
    'visii',
    { price: { lt: 50 }, stock: 1 },
    'price::50,stock:1',
    { price: { lt: 50 } },
  ],
  [
    'a prefix is widened to a substring',
    'refine',
    { brand: { prefix: 'a' } },
    [{ field: 'brand', operator: 'match', value: 'a' }],
    { brand: { prefix: 'a' } },
  ],
  ['open text is loose', 'meilisearch', { brand: 'Acme' }, 'brand = "Acme"', { brand: { eq: 'Acme' } }],
  ['loose text is never excluded', 'meilisearch', { brand: { neq: 'Acme' } }, null, { brand: { neq: 'Acme' } }],
  ['distinct closed values are exact', 'meilisearch', { color: { neq: 'red' } }, 'color != "red"', null],
  ['closed values that look alike are not', 'meilisearch', { shade: 'red' }, 'shade = "red"', { shade: { eq: 'red' } }],
])('%s', (_, target, filter, wanted, residual) => {
  const native = translate(filter, target, { schema })
  expect([native.filter, native.residual, native.exact]).toEqual([wanted, residual, residual === null])
})

test('a day is that day in the time zone, in the stored form', () => {
  // The clocks go forward on this day, so it has 23 hours.
  const { filter } = translate({ seen: '2026-03-08' }, 'vectorize', { schema, timezone: 'America/New_York' })
  const start = Date.parse('2026-03-08T05:00:00Z') / 1000
  expect(filter).toEqual({ seen: { $gte: start, $lt: start + 23 * 3600 } })
})

describe.each(['America/New_York', 'Pacific/Auckland', 'UTC'])('a field stored as days, in %s', (timezone) => {
  const options = { schema: { fields: [{ name: 'born', type: 'date', stored: 'day' }] }, timezone, strict: true }

  test.each([
    ['embedd', { filter: { born: { gte: '2026-03-01', lt: '2026-03-02' } } }],
    ['postgres', { filter: '"born" >= $1::date AND "born" < $2::date', params: ['2026-03-01', '2026-03-02'] }],
    ['lancedb', { filter: "`born` >= date '2026-03-01' AND `born` < date '2026-03-02'" }],
  ])('is that same day to %s', (target, native) => {
    expect(translate({ born: '2026-03-01' }, target, options)).toMatchObject(native)
  })
})

describe('a scope', () => {
  test("is ANDed on with the schema's own, and may name other fields", () => {
    const options = { schema: { ...schema, scope: { active: true } }, scope: { tenant: 'a' } }
    expect(translate({ price: 1 }, 'postgres', options)).toMatchObject({
      filter: '"active" = $1 AND "tenant" = $2 AND "price" = $3',
      params: [true, 'a', 1],
    })
  })

  test("keeps its place where the filter is past the target's limit", () => {
    const filter = Object.fromEntries(many(20, (index) => [`n${index}`, index]))
    const native = translate(filter, 'vectorize', { scope: { tenant: 7 } })
    expect(Object.keys(native.filter)).toEqual(['tenant', ...many(9, (index) => `n${index}`)])
    expect(Object.keys(native.residual)).toHaveLength(11)
  })

  test.each([[{ all: ['b', 'c'] }], [{ all: ['a', 'b'] }], [{ all: ['a', 'a'], neq: 'b' }]])(
    'comes last on Visii, which heeds the last of a key: %j',
    (tenant) => expect(translate({ tenant }, 'visii', { scope: { tenant: 'a' } }).filter).toMatch(/(^|,)tenant:a$/),
  )

  test('is never widened, and its values stay out of the error', () => {
    const attempt = () => translate({}, 'algolia', { scope: { tenant: 'secret' } })
    expect(attempt).toThrow(failure('untranslatable', '"tenant" eq'))
    expect(attempt).not.toThrow(/secret/)
  })
})

test.each([
  [{ brand: { match: 'a' } }, 'qdrant', { strict: true }, 'untranslatable', '"brand" match'],
  [{}, 'qdrnt', {}, 'unknown_target', 'qdrant'],
  [{}, 'constructor', {}, 'unknown_target', 'qdrant'],
  [{}, { name: 'half' }, {}, 'unknown_target', 'print'],
  [{ price: null }, 'qdrant', {}, 'invalid_filter', 'price'],
  [{ weight: 1 }, 'qdrant', { schema }, 'invalid_filter', 'weight'],
  [{}, 'qdrant', { scope: {} }, 'invalid_filter', 'scope'],
  [{}, 'qdrant', { scope: null }, 'invalid_filter', 'scope'],
  [{}, 'qdrant', { strict: 'yes' }, 'invalid_request', 'strict'],
  [{}, 'qdrant', { timezone: 'Mars' }, 'invalid_request', 'timezone'],
  [{}, 'qdrant', { sort: [{ field: 'a', order: 'up' }] }, 'invalid_request', 'sort'],
  [{}, 'qdrant', { targetOptions: { feilds: {} } }, 'invalid_request', 'feilds'],
  [{}, 'postgres', { targetOptions: { paramOffset: -1 } }, 'invalid_request', 'paramOffset'],
])('refuses %j for %j with %j', (filter, target, options, code, message) => {
  expect(() => translate(filter, target, options)).toThrow(failure(code, message))
})

test('a sort is done whole by the target or left whole', () => {
  const sort = [
    { field: 'price', order: 'asc' },
    { field: 'stock', order: 'desc' },
  ]
  expect(translate({}, 'typesense', { sort })).toMatchObject({ sort: 'price:asc,stock:desc', residualSort: null })
  expect(translate({}, 'qdrant', { sort })).toMatchObject({ sort: null, residualSort: sort })
})

test.each(['meilisearch', 'typesense'])('%s sorts days and epoch times, but not instants held as text', (target) => {
  const sort = [{ field: 'added', order: 'desc' }]
  const left = (stored) =>
    translate({}, target, { sort, schema: { fields: [{ name: 'added', type: 'date', stored }] } }).residualSort
  expect(['day', 'epoch-seconds', 'iso'].map(left)).toEqual([null, null, sort])
})

describe("a caller's own target", () => {
  const lisp = (tree: TermTree): string => {
    if (tree.kind === 'condition') return `(${tree.op} ${tree.field} ${JSON.stringify(tree.value)})`
    return tree.kind === 'not' ? `(not ${lisp(tree.child)})` : `(${tree.kind} ${tree.children.map(lisp).join(' ')})`
  }
  const target: Target<string> = { name: 'lisp', operators: ['eq', 'gte', 'lte'], groups: ['or', 'not'], print: lisp }

  test('gets the shared rewriting', () => {
    const filter = { color: { nin: ['red', 'sky blue'] }, stock: { gt: 2 }, brand: { match: 'a' } }
    expect(translate(filter, target, { schema })).toMatchObject({
      target: 'lisp',
      filter: '(and (not (eq color "red")) (not (eq color "sky blue")) (gte stock 3))',
      residual: { brand: { match: 'a' } },
    })
  })

  test('serves a parse too', async () => {
    const { native } = await createParser({ schema }).parse('red up to $50', { target })
    expect(native.filter).toBe('(and (eq color "red") (lte price 50))')
  })
})
