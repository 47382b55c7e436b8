import type { Community } from './community.ts';
import { isError, type Problem } from './problem.ts';

const placesShown = 3;

/** A message without the values that it quotes or suggests. */
function causeOf({ message }: Problem): string {
  return message.replace(/"(?:[^"\\]|\\.)*"/g, '').replace(/could be \d.*/, '');
}

function asOne(first: Problem, others: readonly Problem[]): Problem {
  if (others.length === 0) return first;
  const places = others.slice(0, placesShown).map(({ file, line }) => `${file}:${line}`);
  const more = others.length > placesShown ? ' …' : '';
  const count = `${others.length + 1} places have this: also ${places.join(', ')}${more}`;
  return { ...first, message: `${first.message} (${count}; "responsa check --all" lists each.)` };
}

/** In a site with `folders`, one warning for each cause, at its first place and with a count. Errors stay as they are. */
export function groupWarnings(
  problems: readonly Problem[],
  { folders }: Pick<Community, 'folders'>,
): readonly Problem[] {
  // Notes were written for another tool, so one habit of their authors' can give thousands.
  if (folders.length === 0) return problems;
  const groups = Map.groupBy(problems, (problem) =>
    isError(problem) ? problem : causeOf(problem),
  );
  return [...groups.values()].flatMap(([first, ...others]) => (first ? asOne(first, others) : []));
}
