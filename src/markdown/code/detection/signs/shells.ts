import type { SignTable } from './signs.ts';

/** Shells, and the files that are made of commands. */
export const shellSigns: SignTable = {
  shellscript: {
    sure: [
      /^(?:if|elif|while) \[\[? .* \]|; ?(?:then|do)$|; ?(?:fi|done)$|^(?:fi|esac)$|^for \w+ in [^]*^done\b/,
      /^(?:\$ )?(?:sudo (?:-\w+ )*[a-z]|(?:apt(?:-get)?|yum|dnf|brew|pip3?|gem|npm|pnpm|yarn|bun|cargo|conda|composer|go|rustup|snap|apk) (?:-\w+ )*(?:install|i|add|run|update|upgrade|remove|build|test|get|require|init|ci)\b)/,
      /^(?:\$ )?(?:git (?:add|branch|checkout|cherry-pick|clone|commit|config|diff|fetch|init|log|merge|pull|push|rebase|remote|reset|restore|revert|rm|show|stash|status|submodule|switch|tag)|docker(?:[ -]compose)? (?:run|build|exec|ps|up|pull|logs))\b(?!:)/,
    ],
    likely: [
      /^(?:\$ )?(?:export |local |readonly |alias )?[A-Za-z_]\w*=(?:["']?\$[({]|`)|^(?:\$ )?(?:export|alias) \w+=|^set -[a-z]/,
      /^(?:\$ )?(?:\w+=\S+ )*(?:awk|bash|cat|cd|chmod|chown|cmake|cp|curl|docker|ffmpeg|g\+\+|gcc|gh|git|grep|helm|javac?|jq|kubectl|ln|ls|mkdir|mv|mvn|node|np[mx]|openssl|pip3?|pnpm|pytest|python[23]?|rm|rsync|scp|sed|sh|ssh|systemctl|tar|unzip|uv|wget|xargs|yarn|cargo|rustup|bundle|dotnet|php|aws|gcloud|ng|composer|rails|gradle|adb|psql|mysql|sqlite3|flutter|terraform) (?![=:(]|is |are |and |version |\d+\.\d)\S/,
      /^(?:\$ )?(?:echo|printf) .*[^;\n]$|^(?:\$ )?(?:\.{1,2}|~)\/[\w./-]+(?: -|\.sh\b| \w)|^(?:\$ )?(?:find|source|touch|tail|head|make|sort|kill|mount) [-.~/$"]/,
      /\| ?(?:grep|awk|sed|xargs|sort|uniq|head|tail|wc|cut|tr|tee|jq|bash|sh|sudo|less)\b|2>&1|> ?\/dev\/null|<<-? ?['"]?(?:EOF|s')/,
      /^(?:\$ )?[a-z][\w./-]*(?: [\w./:@"'=<>-]+)* --?[a-zA-Z][\w-]*(?:[ =]|$)/,
      /^\$ [a-z.]/,
      /^[A-Z_]+=\S+ (?:\\$|[a-z.])|^make (?:install|test|clean|all)$/,
      /^do$[^]*^done\b|^(?:du|df|ps|wc|tr|cut|date|read|ping|netstat|lsof|diff|zip|gzip) -\w/,
    ],
    possible: [
      /"\$\{?\w|\$\(\w+ |\$[1#@?]/,
      / \\$| && [a-z]/,
      /^[A-Za-z_]\w*=\S/,
      /^\w+ ?\(\) ?\{$/,
    ],
  },
  powershell: {
    sure: [
      /(?:^|[(|=] ?|\{ )(?:Get|Set|New|Remove|Add|Write|Invoke|Import|Export|Select|Where|ForEach|Start|Stop|Test|Out|Sort|Format|Copy|Move|Install|ConvertTo|ConvertFrom)-[A-Z][A-Za-z]+(?![\w:-])/,
    ],
    likely: [
      /\$env:\w|\$_\.\w|\$(?:true|false|null)\b|\[[\w.]+\]::\w|\[(?:string|int|switch)\] ?\$|^param ?\(/i,
      /\(\$[\w.]+ -(?:eq|ne|gt|lt|like|match) |\bforeach ?\(\$\w+ in |= @[({]/i,
      /\$[\w.]+ -(?:replace|split|join|contains) /,
      /\| (?:%|\?) ?\{|^\.\\\S+\.ps1\b/,
    ],
    possible: [/^\$\w+ = .*[^;\n]$/],
  },
  bat: {
    sure: [/^@echo off|^setlocal\b|%~\w*\d|\berrorlevel\b|^for .*%%\w in |^if (?:not )?exist /i],
    likely: [/^(?:set (?:\/[ap] )?"?\w+=|goto :?\w+$|rem |call :)/i, /%[A-Za-z_]\w+%/],
    possible: [/^(?:pause|:\w+)$/],
  },
  docker: {
    sure: [
      /^FROM [a-z$][\w${}./:@-]*(?: [Aa][Ss] [\w-]+)?$[^]*^(?:RUN|COPY|CMD|WORKDIR|ENV|ADD) /,
      /^(?:RUN [a-z-]|WORKDIR \/|(?:CMD|ENTRYPOINT) \[|EXPOSE \d|COPY \S+ \S*[./]\S*$)/,
    ],
  },
  make: {
    sure: [/^\.PHONY ?:|^%\.\w+ ?: |\$\((?:CC|CXX|MAKE|CFLAGS|wildcard|patsubst|shell)\b/],
    likely: [
      /^[\w./$()-]+:(?: [\w./$() -]*)?\n.*(?:\$[@<^]|\$\([A-Z_]+\)|\b(?:gcc|g\+\+|cc|rm) -)/,
      /^[A-Z_]+ ?[:?+]= /,
      /^(?:all|clean|install):.*\n(?![\w-]+:)[a-z@$]/,
    ],
  },
  cmake: {
    sure: [
      /^(?:cmake_minimum_required|add_(?:executable|library|subdirectory|definitions)|target_\w+|find_package|include_directories) ?\(|^set ?\([A-Z_]+ |^endif ?\(\)/,
    ],
  },
};
