// What a release passed and the checkout does not. An assertion reads `not.matcher (use) on value`, as corpus.js names them.
export const WRONG_PASSES = [
  {
    why: 'The two values differ. The release reordered digits, or paired a key with a value.',
    assertions: /^toEqualUnordered \(other\) on (decimal\.js|big\.js|an Immutable OrderedMap)$/,
  },
  {
    why: 'The two values differ. The host finds two members of one Set in the same member of the other.',
    assertions: /^(to\w+|not\.toHaveUniqueMembers) \(other\) on a Set with two alike$/,
  },
  {
    why: 'The two values differ. The host compares only the controls of a form.',
    assertions: /^(to\w+|not\.toHaveUniqueMembers) \((other|near)\) on a form$/,
  },
  {
    why: 'The comparison used the generators up, and any two that are used up are equal.',
    assertions: /\((same|other|untouched|altered)\) on a generator$/,
  },
  {
    why: 'The value has what was said to be absent: a getter, its prototype or its map serves it.',
    assertions:
      /^not\.\w+ \((present|itself)\) on (an object that inherits data|an instance with only private fields|Luxon|a Luxon duration|an Immutable (Map.*|Record)|a mongoose document|a form)$/,
  },
  {
    why: 'The value changed, in a part that the release did not look at.',
    assertions:
      /^not\.toChange \((altered|other)\) on (a sparse array|a URL|headers|an element|a form|an object that inherits data|an instance with only private fields)$/,
  },
  {
    why: 'Nothing changed but the identity of a prototype.',
    assertions: /^toChange \(same\) on an object that inherits data$/,
  },
  {
    why: 'It passed whatever the value held, since none of that is in its properties.',
    assertions:
      /^not\.toContain\w+ \((present|absent|method)\) on (a Date|a URL|a generator|Temporal\.\w+|an Immutable (List|Set)|an element)$/,
  },
  {
    why: 'It passed whether or not the value was empty.',
    assertions:
      /^(not\.)?toBeEmpty(Object)? \(alone\) on (an object that inherits data|an instance with only private fields|a function|a promise|Vue's ref)$/,
  },
  {
    why: 'It passed on a mistake: a missing await, or a value that is no object, such as the undefined of a typo.',
    assertions:
      /^(not\.)?to(BeExtensible|BeFrozen|BeSealed|EqualIgnoring) \(\w+\) on (a promise|(undefined|object|boolean|number|bigint|string) .*)$/,
  },
  {
    why: 'A function is a predicate that was given by mistake.',
    assertions: /^toPartiallyContain \(\w+\) on a function$/,
  },
  { why: 'The text is no date.', assertions: /^toBeDateString \(alone\) on string Room 7$/ },
  {
    why: 'The text is a date, with a zone and an offset.',
    assertions: /^not\.toBeDateString \(alone\) on string .*(GMT\+2|UTC|UTC\+5:30)$/,
  },
]
