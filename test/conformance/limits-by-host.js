/** The only reasons for which the suite skips a row. Each `line` must be on the compatibility page. */
export const LIMITS = {
  testers: { hosts: ['playwright', 'storybook'], line: 'There is no `expect.addEqualityTesters`' },
  mocks: { hosts: ['playwright'], line: 'There are no mock functions, and no matchers for them' },
  counting: {
    hosts: ['playwright', 'storybook', 'vitest-expect', 'expect'],
    line: 'Nothing enforces `expect.assertions`',
  },
  snapshots: {
    hosts: ['storybook', 'vitest-expect', 'expect', 'rstest'],
    line: 'It gives matchers no access to snapshots',
  },
  recording: {
    hosts: ['storybook'],
    inBrowser: true,
    line: 'it reads every value that an assertion is given',
  },
  position: { hosts: ['bun'], line: 'It does not say when a matcher is in asymmetric position' },
  opaque: { hosts: ['bun'], line: 'Its own asymmetric matchers print without their arguments' },
  rejections: { hosts: ['bun'], line: 'It replaces the error of an async matcher that throws' },
}
