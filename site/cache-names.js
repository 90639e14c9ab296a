/**
 * What one copy of the site calls its caches and its lock. Two copies may share an origin, and so both stores.
 * @param {string} scope the address of the site's folder
 */
export function cacheNames(scope) {
  const prefix = `millwright ${scope} `;
  return { prefix, handedOver: `${prefix}handed over`, lock: `${prefix}writing` };
}
