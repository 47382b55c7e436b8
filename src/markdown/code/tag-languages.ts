import type { Problem } from '../../model/problem.ts';
import type { Tag } from '../../model/tag.ts';
import { findGrammar, isPlainText } from './language-names.ts';

/** Tags that mean a language, by its grammar. Nothing is coloured for its tag's name alone. */
const tagsByGrammar = {
  asm: 'assembly x86 x86-64 nasm masm',
  bat: 'batch batch-file cmd',
  c: 'c gcc glibc avr stm32',
  clojure: 'clojure clojurescript',
  'common-lisp': 'lisp common-lisp elisp emacs scheme racket',
  cpp: 'c++ cpp stl boost qt arduino',
  csharp:
    'c# csharp .net .net-core asp.net asp.net-mvc asp.net-core linq wpf winforms unity3d entity-framework',
  css: 'css sass scss less flexbox',
  dart: 'dart flutter',
  docker: 'docker dockerfile',
  elixir: 'elixir phoenix-framework',
  erlang: 'erlang',
  'fortran-free-form': 'fortran',
  fsharp: 'f# fsharp',
  go: 'go golang',
  groovy: 'groovy gradle grails',
  haskell: 'haskell ghc',
  html: 'html',
  java: 'java android spring spring-boot hibernate swing javafx junit',
  javascript:
    'javascript js ecmascript jquery node nodejs node.js react reactjs react-native vue.js angularjs express d3.js',
  json: 'json',
  julia: 'julia',
  kotlin: 'kotlin',
  latex: 'latex tex tikz tikz-pgf',
  lua: 'lua',
  make: 'makefile gnu-make',
  matlab: 'matlab octave',
  'objective-c': 'objective-c cocoa',
  ocaml: 'ocaml',
  pascal: 'pascal delphi',
  perl: 'perl',
  php: 'php laravel symfony wordpress codeigniter drupal',
  powershell: 'powershell',
  python:
    'python django flask numpy scipy pandas matplotlib pytorch tensorflow sqlalchemy tkinter qiskit cirq',
  r: 'r ggplot2 dplyr tidyverse shiny data.table',
  ruby: 'ruby rails ruby-on-rails activerecord rspec',
  rust: 'rust',
  scala: 'scala',
  shellscript: 'bash shell shell-script sh zsh command-line',
  sql: 'sql mysql postgres postgresql sqlite sql-server t-sql tsql oracle plsql mariadb',
  swift: 'swift swiftui',
  typescript: 'typescript angular',
  vb: 'vb vba vb.net vbscript excel-vba',
  xml: 'xml xslt xaml',
  yaml: 'yaml ansible kubernetes docker-compose',
};

const grammarsByTag = new Map(
  Object.entries(tagsByGrammar).flatMap(([grammar, tags]) =>
    tags.split(' ').map((tag) => [tag, grammar] as const),
  ),
);

/** What a post's tags say of its code. */
export interface TagLanguages {
  /** The `language` keys of its tags, as written. */
  readonly stated: readonly string[];
  /** The grammars that the names of its tags suggest. */
  readonly suggested: readonly string[];
}

export const noLanguages: TagLanguages = { stated: [], suggested: [] };

/** A tag counts as its nearest ancestor where it says nothing itself. */
export function languagesOf(
  names: readonly string[],
  tags: ReadonlyMap<string, Tag>,
): TagLanguages {
  const stated = new Set<string>();
  const suggested = new Set<string>();
  for (const own of names) {
    for (let name: string | null = own; name !== null; name = tags.get(name)?.parent ?? null) {
      const language = tags.get(name)?.language?.name;
      const grammar =
        grammarsByTag.get(name) ?? grammarsByTag.get(name.replace(/-?\d[\d.x]*$/, ''));
      if (grammar) suggested.add(grammar);
      if (!language) continue;
      stated.add(language);
      break;
    }
  }
  return { stated: [...stated], suggested: [...suggested] };
}

/** Warns of each `language` key for which there is no grammar. */
export async function checkTagLanguages(tags: Iterable<Tag>): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { language } of tags) {
    if (!language || isPlainText(language.name) || (await findGrammar(language.name))) continue;
    const { name, ...place } = language;
    const message = `There is no grammar for the language ${JSON.stringify(name)}. Name one as after a code fence, such as python, or write none.`;
    problems.push({ severity: 'warning', ...place, message });
  }
  return problems;
}
