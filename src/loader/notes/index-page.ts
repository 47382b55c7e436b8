const heading = /^\s*(?:#|[-=*_]{3,}\s*$|$)/;
const localLinkItem = /^\s*(?:[-+*|]|\d+[.)])?[\s*]*\[(?:\[|.*\]\((?![a-z]+:|\/\/))/i;

/** Whether most of a README is a list of links into its folder. The site's own lists replace that. */
export function isOnlyIndex(body: string): boolean {
  const lines = body.split('\n').filter((line) => !heading.test(line));
  const entries = lines.filter((line) => localLinkItem.test(line));
  const toFiles = entries.filter((line) => !line.includes('](#'));
  return lines.length === 0 || (toFiles.length > 0 && entries.length * 2 >= lines.length);
}
