import type { SignTable } from './signs.ts';

/** Syntax that many languages have. It shows that a block is code, and narrows the choice. */
export const sharedSigns: SignTable = {
  'c java csharp javascript php dart rust perl css solidity nginx matlab': {
    possible: [/[\w)\]"'+];(?: ?\/\/)?$/, /\);(?: ?\/\/)?$/],
  },
  'c java csharp javascript php dart rust go kotlin swift scala groovy solidity': {
    possible: [/(?:^| )\/\/$|^\/\*\*?$/],
  },
  'c java csharp javascript php dart rust go kotlin swift scala groovy perl r powershell css solidity nginx terraform graphql':
    {
      possible: [/[\w)>] ?\{$|^\}(?:[;)]| else|$)/],
    },
  'c java csharp javascript php dart kotlin scala groovy perl r powershell': {
    possible: [/\b(?:if|while|for|switch|catch) ?\(.*\)/],
  },
  'c java csharp javascript php dart go perl': {
    possible: [/\bfor\b.*;.*;.*(?:\+\+|--|\+=)/],
  },
  'java csharp javascript php cpp scala groovy': {
    possible: [/\bnew [A-Z][\w.]*(?:<.*>)? ?[([{]/],
  },
  'java csharp javascript dart kotlin': {
    possible: [/\bthis\.\w|[=!]= null\b|\bnull[;,)]/],
  },
  'java csharp javascript dart kotlin python ruby swift scala go groovy rust lua elixir': {
    possible: [/\w\.\w+\(/],
  },
  'c java csharp dart': {
    likely: [
      /^(?:(?:static|const|final) )*(?:int|double|float|long|char|bool|void)\b[ *&[\]]+\w+ ?[=;,([]/,
    ],
    possible: [
      /[(,] ?(?:int|double|float|long|char|bool) \w+ ?[,)=]/,
      /^(?!return|new|else|throw|await|delete|let|var|const|local|my|type|export)[A-Za-z][\w.]*(?:<.*>)?(?:\[\])? \w+ ?(?:=.*|\(.*\))?;/,
    ],
    against: [/^(?:let|def|fn|func|fun|val|function|export) \w|^const \w+ =| === /],
  },
  'java csharp': {
    likely: [
      /^(?:public|private|protected) (?:(?:static|abstract) )*(?!function|fun |func |var |val |let |class|async|readonly|enum|interface|struct|def )[\w.]+(?:<.*>)?(?:\[\])? \w+ ?[(=;{]/,
      /^public (?:(?:static|abstract) )*(?:class|interface|enum) /,
      /^(?:[A-Z][\w.]*(?:<.*>)?|\w+\[\]) \w+ ?= ?new [\w.]+/,
    ],
  },
  'python ruby r julia elixir shellscript perl yaml powershell': {
    possible: [/(?:^| )#$/],
  },
  'python ruby r julia elixir lua matlab': {
    possible: [/^[a-z_][\w.]*(?:, \w+)* = .*[^;,{\n]$/],
  },
  'python r julia lua swift': {
    possible: [/^print ?\(.*\)(?: #)?$/],
  },
  'python ruby go kotlin swift scala r julia lua elixir haskell yaml ini toml fsharp vb docker make powershell':
    {
      against: [/;(?: ?\/\/)?$[^]*;(?: ?\/\/)?$/],
    },
  'python ruby r julia elixir lua shellscript yaml toml perl haskell matlab sql docker make powershell':
    {
      against: [/^\/\/$|[;{,] \/\/$/],
    },
  'python haskell matlab julia lua vb yaml sql ini toml': {
    against: [/\) ?\{$/],
  },
  'java csharp javascript dart': {
    against: [/[\w)]->\w|\b[a-z]+::[a-z]\w+[<(]|\w& \w+[,)]|^# ?include/],
  },
  'c java csharp javascript dart rust go': {
    against: [/^\$\w+ ?=|[( ]\$[a-z]\w+[ ,;)[-]/],
  },
};
