/**
 * @param {string} version
 * @param {readonly string[]} firsts The first good version of each older major that has one.
 * @param {number} major The first major from which all versions are good.
 * @returns {boolean}
 */
export function isWithin(version, firsts, major) {
  const isFrom = (/** @type {string} */ first) =>
    parseInt(first) === parseInt(version) &&
    version.localeCompare(first, 'en', { numeric: true }) >= 0;
  return parseInt(version) >= major || firsts.some(isFrom);
}

/**
 * The range of `engines`. On other Nodes, npm leaves out the native parts of the dependencies, so
 * going on to a newer Node would not help.
 * @param {string} version
 * @returns {boolean}
 */
export function isSupported(version) {
  return isWithin(version, ['20.19.0', '22.12.0'], 23);
}

/**
 * Says what to install and sets the exit status, if this Node is too old.
 * @returns {boolean}
 */
export function refuseOldNode() {
  const version = process.versions.node;
  if (isSupported(version)) return false;
  console.error(
    `Responsa needs Node 20.19+ or 22.12+ and this is ${version}, so install Node 24 from nodejs.org and then install Responsa again.`,
  );
  process.exitCode = 2;
  return true;
}
