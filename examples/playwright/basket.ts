export const formatPrice = (cents: number): string => `€${(cents / 100).toFixed(2)}`

/** A page whose button adds one item, and shows the new total a moment later. */
export const basketPage = (cents: number): string => `<meta charset="utf-8">
  <output>${formatPrice(0)}</output>
  <button onclick="setTimeout(() => document.querySelector('output').value = '${formatPrice(cents)}', 100)">
    Add
  </button>`
