// The one list of hosts, read by the build, the tools and the tests. It is plain data, and no test run loads it.

export interface HostFacts {
  /** The name of its entries, and of its file in d.ts/. */
  readonly name: string
  /** What a message calls it. */
  readonly title: string
  /** Hosts of one family share their matchers: what is registered on one `expect` is on the others too. */
  readonly family: string
  /** The packages that a project installs to get it. */
  readonly packages: readonly string[]
  /** The modules that export its `expect`. */
  readonly modules: readonly string[]
  /** The packages whose files declare the type of that `expect`. */
  readonly declaredIn: readonly string[]
  /** The type of its `expect`, where no module exports one. */
  readonly expectType?: string
  /** The entry for the compiler's `types` option that declares its `expect` as a global. */
  readonly globalTypes?: string
  /** Where a declaration written by hand goes: a module, or a global namespace. */
  readonly augments?: {
    readonly target: string
    readonly isNamespace?: boolean
    /** The type parameters of its `Matchers` interface. */
    readonly parameters: string
    /** The interfaces behind `expect.toX()`. */
    readonly asymmetric: readonly string[]
  }
  /** Whether there is a `matchwright/types/NAME`. Without one, only `extend` types the host. */
  readonly hasTypesEntry: boolean
  /** Whether there is a `matchwright/NAME`, which brings the pack. */
  readonly hasPackEntry: boolean
  /**
   * What its entries import, as optional peers. npm refuses to install beside a version outside the range, so
   * a package that a project may have without using our entry for it takes any version.
   */
  readonly peers: Readonly<Record<string, string>>
}

/** If a file matches two rows, the earlier row wins. Vitest comes first because it adds to `@vitest/expect`'s types. */
export const HOST_LIST = [
  {
    name: 'vitest',
    title: 'Vitest',
    family: 'vitest',
    packages: ['vitest'],
    modules: ['vitest'],
    declaredIn: ['vitest'],
    globalTypes: 'vitest/globals',
    augments: { target: 'vitest', parameters: 'R, T', asymmetric: ['AsymmetricMatchersContaining'] },
    hasTypesEntry: true,
    hasPackEntry: true,
    peers: { vitest: '>=2.1' },
  },
  {
    name: 'vitest-expect',
    title: '@vitest/expect',
    family: 'vitest',
    packages: ['@vitest/expect'],
    modules: [],
    declaredIn: ['@vitest/expect'],
    expectType: "import('@vitest/expect', { with: { 'resolution-mode': 'import' } }).ExpectStatic",
    augments: { target: '@vitest/expect', parameters: 'R, T', asymmetric: ['AsymmetricMatchersContaining'] },
    hasTypesEntry: true,
    hasPackEntry: false,
    peers: { '@vitest/expect': '>=2.1' },
  },
  {
    name: 'jest',
    title: 'Jest',
    family: 'jest',
    packages: ['jest'],
    modules: [],
    declaredIn: ['@types/jest'],
    expectType: 'jest.Expect',
    globalTypes: 'jest',
    augments: {
      target: 'jest',
      isNamespace: true,
      parameters: 'R, T',
      asymmetric: ['Expect', 'InverseAsymmetricMatchers'],
    },
    hasTypesEntry: true,
    hasPackEntry: true,
    peers: {},
  },
  {
    name: 'jest-globals',
    title: '@jest/globals',
    family: 'jest',
    packages: ['@jest/globals'],
    modules: ['@jest/globals'],
    declaredIn: ['@jest/expect', 'expect'],
    augments: { target: 'expect', parameters: 'R, T', asymmetric: ['AsymmetricMatchers'] },
    hasTypesEntry: true,
    hasPackEntry: true,
    peers: { '@jest/globals': '>=29' },
  },
  {
    name: 'expect',
    title: 'the expect package',
    family: 'jest',
    packages: ['expect'],
    modules: ['expect'],
    declaredIn: ['expect'],
    augments: { target: 'expect', parameters: 'R, T', asymmetric: ['AsymmetricMatchers'] },
    hasTypesEntry: true,
    hasPackEntry: false,
    peers: { expect: '*' },
  },
  {
    name: 'playwright',
    title: 'Playwright Test',
    family: 'playwright',
    packages: ['@playwright/test'],
    modules: ['@playwright/test', 'playwright/test'],
    declaredIn: ['playwright', '@playwright/test'],
    augments: { target: 'PlaywrightTest', isNamespace: true, parameters: 'R, T', asymmetric: [] },
    hasTypesEntry: true,
    hasPackEntry: true,
    peers: { '@playwright/test': '*' },
  },
  {
    name: 'bun',
    title: 'Bun',
    family: 'bun',
    packages: ['bun', '@types/bun', 'bun-types'],
    modules: ['bun:test'],
    declaredIn: ['bun-types'],
    globalTypes: 'bun-types/test-globals',
    augments: { target: 'bun:test', parameters: 'T', asymmetric: ['AsymmetricMatchers'] },
    hasTypesEntry: true,
    hasPackEntry: true,
    peers: {},
  },
  {
    name: 'rstest',
    title: 'Rstest',
    family: 'rstest',
    packages: ['@rstest/core'],
    modules: ['@rstest/core'],
    declaredIn: ['@rstest/core'],
    globalTypes: '@rstest/core/globals',
    augments: { target: '@rstest/core', parameters: 'T', asymmetric: ['AsymmetricMatchersContaining'] },
    hasTypesEntry: true,
    hasPackEntry: true,
    peers: { '@rstest/core': '*' },
  },
  {
    name: 'storybook',
    title: 'Storybook',
    family: 'storybook',
    packages: ['storybook'],
    modules: ['storybook/test'],
    declaredIn: ['storybook'],
    hasTypesEntry: false,
    hasPackEntry: false,
    peers: {},
  },
] as const satisfies readonly HostFacts[]
