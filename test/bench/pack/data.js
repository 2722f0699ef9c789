/** The same order on every run. */
export function shuffled(items) {
  const result = [...items]
  let state = 26675
  for (let at = result.length - 1; at > 0; at--) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    const other = Math.floor((state / 2 ** 32) * (at + 1))
    ;[result[at], result[other]] = [result[other], result[at]]
  }
  return result
}

export const times = (size, make) => Array.from({ length: size }, (_, id) => make(id))

export const user = (id) => ({
  role: id % 3 === 0 ? 'admin' : 'guest',
  id,
  name: `user-${id}`,
  tags: ['a', `t${id % 7}`],
  address: { city: `city-${id % 50}`, zip: 10_000 + id },
})

/** The same user, with its array in another order. */
export const reorderedUser = (id) => ({ ...user(id), tags: user(id).tags.reverse() })

class Money {
  constructor(amount, unit) {
    Object.assign(this, { amount, unit })
  }
}

const cents = ({ amount, unit }) => (unit === 'cent' ? amount : amount * 100)
export const sameMoney = (a, b) =>
  a instanceof Money && b instanceof Money ? cents(a) === cents(b) : undefined

/** Kind of data -> how to make a member, and the expected member for it if that is something else. */
export function kindsOfData(expect) {
  return {
    'ordinary objects': [user],
    'objects that differ only deep inside': [
      (id) => ({ type: 'node', a: { on: true, b: { c: [{ d: { id } }] } } }),
    ],
    'many duplicates': [(id) => user(id % 5)],
    'a few asymmetric members': [
      user,
      (id) => (id < 5 ? expect.objectContaining({ name: expect.any(String) }) : user(id)),
    ],
    'an asymmetric property in each': [user, (id) => ({ ...user(id), name: expect.any(String) })],
    'a registered tester': [
      (id) => ({ ...user(id), owes: new Money(id * 100, 'cent') }),
      (id) => ({ ...user(id), owes: new Money(id, 'euro') }),
    ],
  }
}

/** By assignment, which gives a hash table at both sizes. V8 lays out Object.fromEntries otherwise up to 1,020 keys. */
function byName(members) {
  const keyed = {}
  for (const member of members) keyed[member.name] = member
  return keyed
}

/** Each collection matcher's [received, ...args] at a size. What makes one fail is at the far end. */
export function collectionCases(size, pass) {
  const members = times(size, user)
  const keyed = byName(members)
  const wanted = (make) => [...shuffled(times(size - 1, make)), make(pass ? size - 1 : -1)]
  const strangers = (make) => [...times(size - 1, (id) => make(size + id)), make(pass ? size - 1 : -1)]
  const last = user(pass ? size - 1 : -1)
  const ending = [...times(size - 1, user), last]
  const [part, key, entry] = [(id) => ({ id }), (id) => `user-${id}`, (id) => [`user-${id}`, user(id)]]

  return {
    toIncludeSameMembers: [members, wanted(user)],
    toIncludeAllMembers: [members, wanted(user)],
    toIncludeAnyMembers: [members, strangers(user)],
    toIncludeSamePartialMembers: [members, wanted(part)],
    toIncludeAllPartialMembers: [members, wanted(part)],
    toPartiallyContain: [members, { id: last.id }],
    toIncludeInOrder: [members, ending],
    toEqualUnordered: [members, wanted(user)],
    toSatisfyAll: [ending, ({ id }) => id >= 0],
    toSatisfyAny: [members, ({ id }) => id === last.id],
    toBeInRange: [ending.map(({ id }) => id), 0, size],
    toBeSorted: [ending, { by: 'id' }],
    toHaveUniqueMembers: [[...members, user(pass ? size : 0)]],
    toContainKey: [keyed, last.name],
    toContainKeys: [keyed, wanted(key)],
    toContainAllKeys: [keyed, wanted(key)],
    toContainAnyKeys: [keyed, strangers(key)],
    toContainValue: [keyed, last],
    toContainValues: [keyed, wanted(user)],
    toContainAllValues: [keyed, wanted(user)],
    toContainAnyValues: [keyed, strangers(user)],
    toContainEntry: [keyed, [last.name, last]],
    toContainEntries: [keyed, wanted(entry)],
    toContainAllEntries: [keyed, wanted(entry)],
    toContainAnyEntries: [keyed, strangers(entry)],
    toEqualIgnoring: [members, ending, ['*.address']],
    toBeDeepCloseTo: [members, ending],
  }
}
