// Reads what an object inherits from its class.
import { boxed, isLiteral, isMock } from './recognise.js'

/** The object and its prototypes, without the last one, from which every object inherits. */
export function chainOf(object: object): object[] {
  const chain = [object]
  for (let link = object, above; (above = Reflect.getPrototypeOf(link)); link = above) chain.push(above)
  return chain.length > 1 ? chain.slice(0, -1) : chain
}

/** Whether the object or its class has a method of this name. No getter is run to find out. */
export function declares(object: object, name: string): boolean {
  const holder = name in object && chainOf(object).find((link) => Object.hasOwn(link, name))
  const method: unknown = holder && Object.getOwnPropertyDescriptor(holder, name)?.value
  // A mock would count our call.
  return typeof method === 'function' && !isMock(method)
}

/** What the method returns, or undefined if the object has none or it throws. */
export function ask(object: object, name: string, ...args: unknown[]): unknown {
  try {
    // `declares` has seen that it is a function.
    return declares(object, name)
      ? Reflect.apply(boxed(object)[name] as () => unknown, object, args)
      : undefined
  } catch {
    return undefined
  }
}

/** The name of the object's class, or '' for an object literal. */
export function classOf(object: object): string {
  const type = isLiteral(object) ? undefined : boxed(object).constructor
  // Bundlers rename a class that mentions itself to _Name.
  return typeof type !== 'function' || type.name === 'Object' ? '' : String(type.name).replace(/^_/, '')
}
