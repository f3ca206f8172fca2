/** Code that gives `value` from a piece of its own, which is loaded only when that code runs. */
export function onDemand(value) {
  const source = `export const value = JSON.parse(${JSON.stringify(JSON.stringify(value))})`
  return `loadNow(import("data:text/javascript;base64,${Buffer.from(source).toString('base64')}")).value`
}
