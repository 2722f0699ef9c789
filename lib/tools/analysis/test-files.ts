// Told by name or by content, since a runner's own patterns can be anything.
const TEST_NAME = /\.(?:test|spec)(?:-d)?\.[cm]?[jt]sx?$/
const TEST_CALL = /^[ \t]*(?:test|it|describe|suite)(?:\.(?!extend\b)\w+)*[(`]/m

export function isTestFile(file: string, text: string): boolean {
  return TEST_NAME.test(file) || TEST_CALL.test(text)
}
