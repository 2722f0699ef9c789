// Every test fails. Ten use this.all or this.any, and ten an asymmetric matcher.
import { defineMatchers } from 'matchwright'
import { mock } from '#host'

const decode = (token) => JSON.parse(Buffer.from(token, 'base64url').toString())
const encode = (claims) => Buffer.from(JSON.stringify(claims)).toString('base64url')

expect.extend(
  defineMatchers({
    toBeLockedDown({ secure, httpOnly }) {
      return this.all([this.matchers.toBe(secure, true), this.matchers.toBe(httpOnly, true)])
    },
    toBeShippable({ grams, zip, paid }) {
      return this.all({
        weight: this.matchers.toBeLessThan(grams, 2000),
        postcode: this.matchers.toMatch(zip, /^\d{5}$/),
        paid,
      })
    },
    toBeCreated({ status, body }, expected) {
      return this.all({
        status: this.matchers.toBe(status, 201),
        body: this.matchers.toEqual(body, expected),
      })
    },
    toBeReadyForDispatch({ parcels, carrier }) {
      return this.all({
        parcels: this.all(parcels.map((parcel) => this.matchers.toBeShippable(parcel))),
        carrier: carrier !== undefined,
      })
    },
    toBeReachable({ email, phone }) {
      return this.any({ email: this.matchers.toInclude(email, '@'), phone: /^\+\d+$/.test(phone) })
    },
    toHaveAdmin(users) {
      return this.any(users.map(({ role }) => this.matchers.toBe(role, 'admin')))
    },
    toAllBeSlugs(texts) {
      return this.all(texts.map((text) => this.matchers.toBeSlug(text)))
    },
    async toAllBeStored(store, records) {
      const stored = await Promise.all(records.map(async ({ id }) => store.get(id)))
      return this.all(records.map((record, index) => this.matchers.toEqual(stored[index], record)))
    },
    toBeSlug: (text) => /^[a-z-]+$/.test(text),
    toCarry(token, claims) {
      return this.matchers.toEqual(decode(token), claims)
    },
    toGrant(token, claims) {
      return this.matchers.toMatchObject(decode(token), claims)
    },
  }),
)

const parcel = { grams: 500, zip: '10115', paid: true }
const claims = { sub: 'user-1207', grant: { role: 'editor', scopes: ['read', 'write'] } }

test('all: one of a list', () => {
  expect({ secure: true, httpOnly: false }).toBeLockedDown()
})
test('all: two named parts', () => {
  expect({ ...parcel, grams: 9000, paid: false }).toBeShippable()
})
test('all: a lone part with a diff', () => {
  expect({ status: 201, body: { id: 7, name: 'Ada' } }).toBeCreated({ id: 7, name: 'Grace' })
})
test('all: two parts with a diff each', () => {
  expect({ status: 400, body: { error: 'no name' } }).toBeCreated({ id: 7 })
})
test('all: nested', () => {
  expect({ parcels: [parcel, { ...parcel, zip: '1011' }] }).toBeReadyForDispatch()
})
test('all: under not', () => {
  expect(parcel).not.toBeShippable()
})
test('all: more than are listed', () => {
  expect(Array.from({ length: 24 }, (_, at) => (at % 2 ? `Page ${at}` : 'page'))).toAllBeSlugs()
})
test('all: async', async () => {
  const records = [1, 2].map((id) => ({ id, total: 12 }))
  await expect(new Map([[1, records[0]]]).set(2, { id: 2, total: 21 })).toAllBeStored(records)
})
test('any: named, with one of the pack', () => {
  expect({ email: 'ada.example.com', phone: '030 1234' }).toBeReachable()
})
test('any: under not', () => {
  expect([{ role: 'guest' }, { role: 'admin' }]).not.toHaveAdmin()
})

test('asymmetric: delegating to toEqual', () => {
  const token = encode({ ...claims, grant: { ...claims.grant, role: 'viewer' } })
  expect({ token }).toEqual({ token: expect.toCarry(claims) })
})
test('asymmetric: delegating to toMatchObject, as the whole expected value', () => {
  expect(encode(claims)).toEqual(expect.toGrant({ grant: { scopes: ['read', 'delete'] } }))
})
test('asymmetric: an array', () => {
  expect({ tags: ['new', 'sale'] }).toEqual({ tags: expect.toBeArrayOfSize(3) })
})
test('asymmetric: a combination', () => {
  expect([{ ...parcel, grams: 9000, paid: false }]).toEqual([expect.toBeShippable()])
})
test('asymmetric: a mock that was called twice', () => {
  const save = mock()
  save('First Page')
  save('second_page')
  expect(save).toHaveBeenCalledWith(expect.toBeSlug())
})
test('asymmetric: one matcher in a constant', () => {
  const slug = expect.toBeSlug()
  expect({ from: 'home', to: 'About Us' }).toEqual({ from: slug, to: slug })
})
test('asymmetric: built-ins', () => {
  expect({ lines: ['tea'], total: 0 }).toEqual({
    lines: expect.toHaveLength(2),
    total: expect.toBeGreaterThan(0),
  })
})
test('asymmetric: a negated built-in, and a misused one', () => {
  expect({ note: 'late', total: '12' }).toEqual({
    note: expect.not.toBeDefined(),
    total: expect.toBeLessThan(20),
  })
})
test('asymmetric: identity', () => {
  const owner = { id: 1 }
  expect({ editor: { id: 1 }, owner }).toEqual({ editor: expect.toBe(owner), owner: expect.toBe(owner) })
})
test('asymmetric: built-in comparisons', () => {
  expect({ a: { id: 1, kind: 'tea' }, b: { id: 1, note: undefined } }).toEqual({
    a: expect.toMatchObject({ kind: 'cup' }),
    b: expect.toStrictEqual({ id: 1 }),
  })
})
