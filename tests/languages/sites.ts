interface Texts {
  title: string;
  comment: string;
  opening: string;
  edited: string;
  latinFirst: string;
  items: [string, string];
  quote: string;
  cells: [string, string];
  word: string;
  name: string;
}

/** Model-written. */
export const texts = {
  he: {
    title: 'npm install נכשל בפרויקט C++ בתיקייה אחרת?',
    comment: 'ניסית להריץ את `foo()` או bar() עם npm קודם?',
    opening: 'אני מריץ את הפקודה `run --fast()` בתוך Docker אבל זה נכשל!',
    edited: 'אני מפעיל את הפקודה `run --fast()` בתוך Docker עם main() אבל זה נכשל!',
    latinFirst: 'Docker מחזיר שגיאה עם --force וגם עם .NET כאשר $x - 1 = y$ מתקיים.',
    items: ['פריט ראשון עם Node בפנים.', 'פריט שני.'],
    quote: 'ציטוט עם English באמצע.',
    cells: ['עמודה', 'ערך'],
    word: 'הפקודה',
    name: 'שואל לדוגמה',
  },
  ar: {
    title: 'npm install يفشل في مشروع C++ داخل مجلد آخر؟',
    comment: 'هل جربت تشغيل `foo()` أو bar() مع npm أولاً؟',
    opening: 'أشغّل هذا الأمر `run --fast()` داخل Docker لكنه يفشل!',
    edited: 'أنفذ هذا الأمر `run --fast()` داخل Docker مع main() لكنه يفشل!',
    latinFirst: 'Docker يعيد خطأ مع --force وكذلك مع .NET عندما يكون $x - 1 = y$ صحيحاً.',
    items: ['البند الأول وفيه Node أيضاً.', 'البند الثاني.'],
    quote: 'اقتباس فيه English في الوسط.',
    cells: ['العمود', 'القيمة'],
    word: 'الأمر',
    name: 'سائل تجريبي',
  },
} satisfies Record<string, Texts>;

function question(own: Texts, opening: string, more = ''): string {
  return `---
title: ${own.title}
author: sample-asker
created: 2024-01-03
tags: [c++, .net, ${own.cells[1]}]
${more}---

${opening}

${own.latinFirst}

- ${own.items[0]}
- ${own.items[1]}

> ${own.quote}

An English paragraph follows here.

| ${own.cells.join(' | ')} |
| --- | --- |
| ${own.word} | 1 |

\`\`\`js
const a = f(1); // ${own.word}
\`\`\`
`;
}

/** A Hebrew, an Arabic, an English and a German thread, on a site in `language`. */
export function mixedSite(language: string): Record<string, string> {
  const threads = Object.entries(texts).flatMap(([id, own]): [string, string][] => [
    [`content/posts/${id}/question.history/1.md`, question(own, own.opening)],
    [
      `content/posts/${id}/question.md`,
      question(
        own,
        own.edited,
        `edited: { date: 2024-01-05, summary: "${own.items[0]}" }
comments:
  - { author: sample-${id}, date: 2024-01-04, body: "${own.comment}" }
  - { author: sample-asker, date: 2024-01-04, body: "Yes, I tried that first!" }
`,
      ),
    ],
  ]);
  return {
    ...Object.fromEntries(threads),
    'content/users.yaml': `sample-he: ${texts.he.name}\nsample-ar: ${texts.ar.name}\n`,
    'content/site.yaml': `title: Sample\nlanguage: ${language}\nmath: true\n`,
    'content/posts/en/question.md':
      '---\ntitle: Why does it fail?\nlanguage: en\n---\n\nIt fails inside Docker!\n',
    'content/posts/de/question.md':
      '---\ntitle: Hochspannungsnetzgerät\nlanguage: de\n---\n\nDas Hochspannungsnetzgerät fehlt.\n',
  };
}
