import type { Post } from '../../model/post.ts';
import type { Settings } from '../../model/settings.ts';
import type { WholeThread } from '../../model/summary.ts';
import type { Thread } from '../../model/thread.ts';
import { type Definition, definitionsIn, type Macro, mayDefine } from './definitions.ts';
import { findTex } from './find-tex.ts';

/**
 * The macros that `text` uses and that its thread defines, as MathJax knew them across a page.
 * The first definition in the thread counts, unless the post that `text` belongs to has its own.
 */
export type MacrosFor = (text: string, thread: string | null, post?: Post) => Definition[];

type Macros = ReadonlyMap<string, Macro>;

const command = /\\(?:(?:begin|end)\{[^{}]*\}|[a-zA-Z]+|\d)/g;

/** Names that authors take for free, since MathJax lacks them, while KaTeX has them. */
const freeInMathJax =
  /^\\(?:[a-zA-Z]|[bB]ra(?:ket)?|[kK]et|[sS]et|arg(?:max|min)|[rR]eals?|bm|sh|ch|th|tg|sub|empty)$/;

/** One author must not change what `\le` or `\frac` means in the post of another. */
export function mayInherit(name: string, isBuiltIn: (name: string) => boolean): boolean {
  return freeInMathJax.test(name) || !isBuiltIn(name);
}

function textsOf({ body, comments }: Post): string[] {
  return [body, ...comments.flatMap(({ replies }) => replies.map((reply) => reply.body))];
}

export function threadMacros({ math }: Settings, wholeThread: WholeThread): MacrosFor {
  if (!math) return () => [];
  const known = new WeakMap<Thread | Post, Macros>();

  function macrosIn(owner: Thread | Post, texts: () => string[]): Macros {
    const macros =
      known.get(owner) ??
      new Map(
        texts()
          .filter(mayDefine)
          .flatMap((text) => findTex(text, null))
          .flatMap(({ tex }) => definitionsIn(tex))
          .reverse(),
      );
    known.set(owner, macros);
    return macros;
  }

  return (text, id, post) => {
    const thread = id !== null && text.includes('\\') ? wholeThread(id) : undefined;
    if (!thread) return [];
    const { opener, answers } = thread;
    const shared = macrosIn(thread, () => [opener.title, ...[opener, ...answers].flatMap(textsOf)]);
    if (shared.size === 0) return [];
    const own = post && macrosIn(post, () => textsOf(post));

    // Only those in use, so that a new definition leaves the other cached bodies as they are.
    const used: Definition[] = [];
    const names = new Set(text.match(command));
    for (const name of names) {
      const macro = own?.get(name) ?? shared.get(name);
      if (!macro) continue;
      used.push([name, macro]);
      for (const token of macro.body) names.add(token);
    }
    return used;
  };
}
