/* global document */
import { expect, test } from '#host'
import { matchers } from 'matchwright/matchers'

expect.extend(matchers)

function element(html) {
  const template = document.createElement('template')
  template.innerHTML = html
  return document.importNode(template.content.firstChild, true)
}

const EMPTY = [
  '<p class="a"></p>',
  '<p><!-- soon --></p>',
  '<form></form>',
  '<input>',
  '<template></template>',
]
const FILLED = [
  '<p> </p>',
  '<p><br></p>',
  '<form>Sign in</form>',
  '<input value="a">',
  '<textarea>a</textarea>',
  '<template>a</template>',
  '<svg><g></g></svg>',
]

test.each(EMPTY)('%s is empty', (html) => expect(element(html)).toBeEmpty())
test.each(FILLED)('%s is not', (html) => expect(element(html)).not.toBeEmpty())

test('a shadow root, a typed value, a text node and a list of nodes', () => {
  const [host, field] = [element('<div></div>'), element('<textarea></textarea>')]
  host.attachShadow({ mode: 'open' }).innerHTML = 'a'
  field.value = 'a'
  for (const value of [host, field, element('a')]) expect(value).not.toBeEmpty()
  expect(host.querySelectorAll('p')).toBeEmpty()
})

test('what has no plain content is refused', () => {
  for (const html of ['<input type="checkbox">', '<iframe></iframe>'])
    expect(() => expect(element(html)).not.toBeEmpty()).toThrow(
      `whose content it can see, but received ${html}`,
    )
  expect(() => expect(element('<p></p>')).not.toBeEmptyObject()).toThrow('contents are its properties')
})

test('toChange sees inside an element', () => {
  const list = element('<ul></ul>')
  expect(() => list.append('a')).toChange(() => list)
  expect(() => list.classList.add('open')).toChange(() => list.classList)
  expect(() => document.body.append('elsewhere')).not.toChange(() => list)
})

test('nodes print as their markup', () => {
  const list = element('<ul><li>a</li>b</ul>')
  expect(() => expect(list.childNodes).toBeEmpty()).toThrow(
    'expected NodeList [<li>a</li>, Text "b"] to be empty',
  )
})
