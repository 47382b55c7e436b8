const turnOff = 'or write gitHistory: false in content/site.yaml.';

export const shallowClone =
  'This is a shallow clone, so older revisions are missing, and authors and dates may be wrong. ' +
  `Run "git fetch --unshallow" (in GitHub Actions, set fetch-depth: 0), ${turnOff}`;

export function noHistory(complaint: string): string {
  return `Git gave no history, saying "${complaint}". Run "git log" here to see how to mend that, ${turnOff}`;
}

export function notFetched(complaint: string): string {
  return (
    `This is a partial clone, and git could not fetch the older revisions, saying "${complaint}". ` +
    `Build where the remote can be reached, clone without --filter, ${turnOff}`
  );
}
