// Replies that are nearly right, in the ways that small models get them wrong.
import { describe, expect, test } from 'vitest'
import { cardFilter, codesOf, JOBS, parseWithReply, SHOP } from './fixtures.js'
import { LOGISTICS } from './logistics.js'

const WIDER = {
  fields: [
    ...SHOP.fields,
    { name: 'rating', type: 'number', min: 0, max: 5 },
    { name: 'max_age', type: 'integer' },
    { name: 'free_from', type: 'string', values: ['latex'] },
  ],
}

const MEALS = [cardFilter('Diet', ['Kind', 'str', ['Gluten Free']]), cardFilter('Order', ['Code', 'str', ['7']])]

async function expectFilter(query, written, filter, ...codes) {
  const result = await parseWithReply(WIDER, query, { filter: written })
  expect({ filter: result.filter, codes: codesOf(result) }).toEqual({ filter, codes })
}

const [red, blue, cheap] = [{ color: { eq: 'red' } }, { color: { eq: 'blue' } }, { price: { lt: 50 } }]
const either = { color: { in: ['red', 'blue'] } }

// biome-ignore format: tables
describe('a filter', () => {
  test.each([
    ['red or blue', { color: { in: 'red|blue' } }, either],
    ['red or blue', { color: 'red or blue' }, either],
    ['osprey or salomon', { brand: { in: '["Osprey", "Salomon"]' } }, { brand: { in: ['Osprey', 'Salomon'] } }],
    ['by Acme or Zenith', { brand: { in: 'Acme, Zenith' } }, { brand: { in: ['Acme', 'Zenith'] } }],
    ['by Acme, Inc', { brand: { in: ['Acme, Inc'] } }, { brand: { eq: 'Acme, Inc' } }],
    ['sku containing ab', { sku: { like: '%ab%' } }, { sku: { match: 'ab' } }],
    ['brands ending in 100%', { brand: { suffix: '100%' } }, { brand: { suffix: '100%' } }],
    ['purple', { color: { match: 'purple' } }, {}, 'unknown_value'],
    ['red boots', { ...red, brand: 'any', sku: 'N/A' }, red, 'not_in_query', 'not_in_query'],
    ['rated 4', { rating: { gte: 40 } }, { rating: { gte: 4 } }, 'value_mended'],
  ])('has its values cleaned: %s, %j', expectFilter)

  test.each([
    ['red or blue', [{ or: [[red, blue]] }], either, 'value_mended'],
    ['red or under $50', [{ or: [[red, cheap]] }], { $or: [red, cheap] }],
    ['red, under $50', [{ or: [[red, cheap]] }], { ...red, ...cheap }],
    ['2 or 3 pockets', [{ pockets: 2 }, { pockets: 3 }], { pockets: { in: [2, 3] } }, 'value_mended'],
    ['under $50 or over $100', { price: { lt: 50, gt: 100 } }, { $or: [cheap, { price: { gt: 100 } }] }, 'value_mended'],
    ['$50-100', { price: { gte: 100, lte: 50 } }, {}, 'invalid_value'],
  ])('is not left impossible: %s, %j', expectFilter)

  test.each([
    ['boots, not red', red, { color: { neq: 'red' } }, 'value_mended'],
    ['not red, green or blue', { color: ['red', 'green', 'blue'] }, { color: { nin: ['red', 'green', 'blue'] } }, 'value_mended'],
    ['not red, blue', blue, blue],
    ['not red', { $not: red }, { $not: red }],
    ['red, but not red wine', red, red],
    ['not in stock, red or blue', either, either],
    ['nothing except red', red, red],
    ['why not red', red, red],
    ['sku no 123', { sku: '123' }, { sku: { eq: '123' } }],
    ['no latex', { free_from: 'latex' }, { free_from: { eq: 'latex' } }],
    ['$50 to $100', { price: [50, 100] }, { price: { gte: 50, lte: 100 } }, 'value_mended'],
    ['$50 or $100', { price: [50, 100] }, { price: { in: [50, 100] } }],
    ['2-3 pockets', { pockets: [2, 3] }, { pockets: { in: [2, 3] } }],
    ['under $50', { price: { gt: 50 } }, { price: { gt: 50 } }, 'operator_doubted'],
    ['under $50', { price: 50 }, { price: { eq: 50 } }, 'operator_doubted'],
    ['under $50', { price: { neq: 50 } }, { price: { neq: 50 } }, 'operator_doubted'],
    ['nothing over $50', { price: { lte: 50 } }, { price: { lte: 50 } }],
    ['for kids under 10', { max_age: { gte: 10 } }, { max_age: { gte: 10 } }],
  ])('has its operators held against the query: %s, %j', expectFilter)

  test.each([
    ['added yesterday', { added: '2023-10-09' }, { added: { eq: '2026-03-17' } }, 'value_mended'],
    ['added yesterday', { added: '2026-03-17T00:00:00Z' }, { added: { eq: '2026-03-17' } }, 'value_mended'],
    ['added in 2024', { added: '2024-01-01' }, { added: { gte: '2024-01-01', lte: '2024-12-31' } }, 'value_mended'],
    ['added at the start of 2024', { added: '2024-01-01' }, { added: { eq: '2024-01-01' } }],
    ['added after 3 May 2025', 'gt("added", {"date": "2025-05-03", "type": "date"})', { added: { gt: '2025-05-03' } }],
    ['added on 3 May 2025', { added: '03/05/2025' }, { added: { eq: '2025-05-03' } }],
    ['added between the launch and today', { added: { gte: '2020-01-01' } }, { added: { gte: '2020-01-01' } }],
  ])('has its dates held against the query: %s, %j', expectFilter)
})

// biome-ignore format: a table
test.each([
  ['red insulated boots for wide feet', { text: 'boots', filter: red }, 'insulated boots wide feet'],
  ['red boots under $50', { text: 'boots', filter: red }, 'boots under $50'],
  ['shoes for running under $50', { text: 'shoes', filter: cheap }, 'shoes running'],
  ['cheapest leather boots', { text: 'boots', sort: ['price'] }, 'leather boots'],
  ['warm boots for the slopes', { text: 'boots', filter: { uses: 'skiing' } }, 'warm boots slopes'],
  ['boots for the slopes', { text: 'boots', filter: { uses: 'skiing' } }, 'boots'],
  ['boots made by Osprey weighing no more than 2 kg', { text: 'boots', filter: { brand: 'Osprey', weight: { lte: 2 } } }, 'boots'],
  ["boots that aren't red, priced low to high", { text: 'boots', filter: { color: { neq: 'red' } }, sort: ['price'] }, 'boots'],
  ['red runing shoes', { text: 'running shoes', filter: red }, 'running shoes'],
  ['warm red leather boots under $50', { corrected: 'warm red boots under $50', filter: { ...red, ...cheap } }, 'warm leather boots'],
  ['red leather boots under $50', { corrected: 'red canvas boots under $50', filter: { ...red, ...cheap } }, 'leather boots'],
  ['赤いブーツ 50ドル未満', { text: 'ブーツ', filter: { ...red, ...cheap } }, 'ブーツ'],
  ['botas rojas de montaña por menos de 50', { text: 'botas montaña', filter: { ...red, ...cheap } }, 'botas montaña'],
  ['top 3 tents under $3', { text: 'tents', filter: { price: { lt: 3 } }, limit: 3 }, 'tents'],
  ['red boots boots', { corrected: 'red boots', filter: red }, 'boots'],
])('no content word is lost: %s, %j', async (query, reply, text) => {
  expect((await parseWithReply(SHOP, query, reply)).text).toBe(text)
})

test.each(['boots under $10', 'boots added last week'])('%j asks for no limit of 10', async (query) => {
  expect(await parseWithReply(SHOP, query, { limit: 10 })).toMatchObject({
    limit: null,
    warnings: [{ code: 'not_in_query' }],
  })
})

// biome-ignore format: a table
test.each([
  [SHOP, 'under $50', [['price.Exact', 50]], cheap],
  [SHOP, 'not red or blue', [['color.Exact', 'red'], ['color.Exact', 'blue']], { color: { nin: ['red', 'blue'] } }],
  [SHOP, 'hiking and skiing', [['uses.Exact', 'hiking'], ['uses.Exact', 'skiing']], { uses: { all: ['hiking', 'skiing'] } }],
  [SHOP, 'added after yesterday but before next month', [['added.Minimum', '2024-01-14'], ['added.Maximum', '2024-02-02']], { added: { gt: '2026-03-17', lt: '2026-04-01' } }],
  [SHOP, 'added after March 2025', [['added.Minimum', '2025-04-01']], { added: { gt: '2025-03-31' } }],
  [LOGISTICS, 'not Germany or China', [['Country_Name', 'Germany'], ['Country_Name', 'China']], {}],
  [MEALS, 'pizza without gluten', [['Diet.Kind', 'Gluten Free']], { Diet: { eq: 'Gluten Free' } }],
  [MEALS, 'order no 12', [['Order.Code', '12']], { Order: { eq: '12' } }],
  [LOGISTICS, 'shipping overseas', [['Date.Day_Month_Year', '01.01.2024']], {}],
])("falcon's pairs get what they cannot say from the query %#", async (schema, query, pairs, filter) => {
  const reply = pairs.map(([Name, Value]) => ({ Name, Value }))
  expect((await parseWithReply(schema, query, reply, { prompt: 'falcon' })).filter).toEqual(filter)
})

test('a condition that no pair can state is in the filter, with a warning', async () => {
  expect(await parseWithReply(JOBS, 'not in Germany', { filter: { Country: { neq: 'Germany' } } })).toMatchObject({
    filter: { Country: { neq: 'Germany' } },
    pairs: [{ Name: 'Correct' }],
    warnings: [{ code: 'no_representation', field: 'Country' }],
  })
})

test.each([
  ['red, cheapest first', { color: 'red' }, [{ field: 'price', order: 'asc' }], 0.95],
  ['red tent', { color: 'red' }, [], 0.95],
  ['red tent', { color: 'red' }, [{ field: 'price', order: 'asc' }], 0.86],
  ['something scarlet', { color: 'red' }, [], 0.86],
])('confidence falls with what the query does not plainly say: %s, %j, %j', async (query, filter, sort, confidence) => {
  const result = await parseWithReply(SHOP, query, { corrected: query, text: query, filter, sort })
  expect(result).toMatchObject({ sort, confidence, warnings: [] })
})
