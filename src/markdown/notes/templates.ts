import type { Tool } from '../../model/note.ts';
import { replaceOutsideCode, type Finder } from '../../model/outside-code.ts';
import type { BodyProblem } from '../findings.ts';
import { knownTagAt, otherTagAt, withoutEscapes } from './template-tags.ts';

/** Lets the known template tags do their job, and shows any other as typed, with a warning. */
export function withoutTemplates(
  markdown: string,
  tool: Tool,
  formulas: string,
  problems: BodyProblem[],
): string {
  if (!/\{[{%]/.test(markdown)) return markdown;
  const start = new RegExp(String.raw`(?<formula>${formulas})|\{[{%]`, 'g');
  const findTag: Finder = (text, from) => {
    start.lastIndex = from;
    for (let found; (found = start.exec(text));) {
      if (found.groups?.formula) return found;
      const known = knownTagAt(text, found.index);
      const tag = known ?? otherTagAt(text, found.index);
      if (tag) {
        return Object.assign(found, {
          0: tag.typed,
          groups: { [known ? 'known' : 'other']: tag.shown },
        });
      }
    }
    return null;
  };

  let [line, counted] = [1, 0];
  const replaced = replaceOutsideCode(markdown, findTag, ({ 0: typed, index, groups = {} }) => {
    if (groups.other === undefined) return groups.known ?? typed;
    for (; counted < index; counted++) if (markdown[counted] === '\n') line++;
    const tag = JSON.stringify(typed.length > 60 ? `${typed.slice(0, 59).toWellFormed()}…` : typed);
    const message = `The template tag ${tag} is not run, and shows as typed. Write out what it stands for.`;
    problems.push({ severity: 'warning', line, message });
    return groups.other;
  });
  return withoutEscapes(replaced, tool);
}
