import type { SignTable } from './signs.ts';

/** JavaScript, Python and the other scripting languages. */
export const scriptingSigns: SignTable = {
  javascript: {
    sure: [
      /\bconsole\.\w+\(|\b(?:document|window)\.[a-z]\w+|\bmodule\.exports\b|\bJSON\.(?:parse|stringify)\(/,
      /(?:^|\} |= )require\(['"].*\)[;.]|^(?:const|let|var) .* = require\(|^(?:import |export |\} ).*\bfrom ['"]|^export (?:default|const|function|class|async|\{)/,
    ],
    likely: [
      /^const (?:\w+|[{[].*[}\]]) ?= /,
      /\bfunction\*? ?\w* ?\((?![^)\n]*\$)[^)\n]*\) ?\{|^async (?:function|\w+\()|^constructor ?\(/,
      /[^$\w]\$\(['"\w].*\)\.\w|^\$[.(]['"\w].*[({]|\.then\(|\.prototype\b|\b(?:Object|Promise|Array|React)\.[a-z]\w+\(|\bprocess\.(?:env|argv)\b/,
      /\b(?:setTimeout|setInterval|addEventListener|parseInt|alert|fetch|use(?:State|Effect|Ref|Memo))\(|\bundefined[;,)]|\btypeof \w|\bclassName=/,
      /`[^`\n]*\$\{|\basync \(.*\) =>|^import ['"]s['"];?$|\b(?:describe|it|test)\(['"].*(?:=>|function)/,
      /^(?:var|let) \w+ ?= ?(?:new (?:Date|Array|Object|RegExp|XMLHttpRequest|Map|Set)\(|\[\.\.\.)|\(\(\w+(?:, \w+)*\) => |\bexports\.\w+ =/,
      /\.(?:innerHTML|textContent|classList|appendChild|querySelector\w*|getAttribute|preventDefault|hasOwnProperty|toFixed|style\.\w+)\b|\b(?:local|session)Storage\b|\)\.to(?:Be|Equal|Have)\w*\(|&& <[A-Z]/,
    ],
    possible: [
      /^(?:var|let) \w+ ?[=;,]/,
      /^(?:var|let) \w+ = [[{'](?:.*;)?/,
      /[\w)] ?=> ?[\w{(]/,
      / [!=]== /,
      /\(\{|, \{$|^\}\)/,
      /^\w+: .*[,{[]$|\{ ?\w+: /,
      /\.(?:push|map|forEach|filter|reduce|slice|splice|indexOf|includes|on)\(|\.length\b(?!\()/,
      /\bawait \w/,
      /\('s'[,)]/,
      /^(?:\{ )?[a-z]\w*: ['\d].*,/,
      /\bMath\.[a-z]|\bfunction\b/,
    ],
    against: [
      /[(=,] ?[&*][a-z]\w*|^(?:static )?(?:enum|struct) \w+ \w|^struct |^(?:if|for|while) [^(a\n].*\{$|^goto /,
    ],
  },
  typescript: {
    sure: [
      /[\w)?]: (?:string|number|boolean|any|void|unknown|never)\b(?:\[\])?(?: ?[;,)=|{}>]|$)|^import type\b|\b(?:keyof|as const|as any|satisfies)\b/,
      /^export (?:interface|type|enum|abstract|declare) |^declare (?:module|const|function|global|class)|\b(?:Promise|Record|Partial|Pick|Omit|Readonly)</,
    ],
    likely: [
      /^type \w+(?:<.*>)? =(?: [{'"]|.*[|;<])|^interface \w+(?:<.*>)?(?: extends .*)? \{\n(?:.*\n)?(?:readonly )?\w+\??: /,
      /^(?:export )?const \w+: \w|^let \w+: [A-Z].*= [A-Z]\w+\.\w+;|\) as [A-Z]\w+[;)]|\bfunction \w+(?:<.*>\(|\(\w+\??: |\(.*\): \w)|\w\?: \w|\(\w+: \w.*\)(?:: .*)? =>/,
      /\bconstructor\((?:private|public)|^(?:private|public|protected|readonly) (?:readonly )?\w+[?!]?: |^@(?:Component|Injectable|NgModule|Input)\(/,
    ],
  },
  python: {
    sure: [
      /^(?:async )?def \w+ ?\((?:.*\)(?: ?->.*)?:|$|.*,$)|^class \w+(?:\(.*\))?:(?: #)?$/,
      /^from [\w.]+ import [\w*(]|^import [a-z][\w.]* as \w+$|^>>> \S|^In \[\d+\]: /,
      /^(?:elif .*|except\b.*|try|finally|(?:async )?with .* as \w+|for [\w, ()]+ in .+):(?: #)?$/,
    ],
    likely: [
      /^import [a-z]\w*(?:\.[a-z]\w*)?(?:, ?\w+)*$/,
      /^(?:if|while) .*[\w)\]'"]:(?: #)?$|^else:$/,
      /\b__(?:init|name|main|class|dict|file|str)__\b|\(self[,)]|\blambda [\w, ]*:|\b(?:is|is not|=|return) ?None\b|[( ]f["']/,
      /\b(?:np|pd|plt|df|os|sys|re|tf|torch|json|requests|math|random|time|datetime|subprocess|models)\.[a-z_]+[.([]|\bdf\[/,
      /[[({].+ for [\w, ()]+ in .+[\])}]|\b(?:isinstance|enumerate|sorted|dict|tuple|input|int|list|x?range|zip|str)\(.*[^;{\n]$/,
      /^raise [A-Z]\w+\(|^print ["']|^"""|^@[a-z][\w.]+(?:\(.*)?\n(?:async|def|class|@)/,
      /\[::-?\d\]|\.(?:groupby|reset_index|iloc|loc|reshape|objects|startswith|endswith|readlines)[.([]|^import \w+$/,
    ],
    possible: [
      /\b(?:True|False|None)\b/,
      /\bself\.\w/,
      /\blen\(|\.(?:append|items|keys|format|strip|split|join)\(/,
      /[(,] ?[a-z_]+=[^=]/,
      /\w\[[-\w]*:[-\w:]*\]|\{["']s["']: /,
      /\.[a-z]+_\w+\(|^assert \w/,
      /^[a-z_]+=[^=\n]*,$/,
      /^\w+\[['"]s['"]\] = [^;\n]*$/,
      /^[a-z_]\w*, \w+ = |^return [^;\n]*$|^pass$/,
    ],
  },
  ruby: {
    sure: [
      /\bdo \|[\w, *()]+\||\{ ?\|\w[\w, ]*\| |\battr_(?:accessor|reader|writer) :|^class [\w:]+ < [A-Z]|\(&:\w/,
      /^(?:require(?:_relative)?|gem) ['"]s['"](?:,.*)?$|^(?:has_many|belongs_to|has_one|validates|before_action|resources) :/,
    ],
    likely: [
      /^def (?:self\.)?\w+[?!=]?(?:\([^\n]*\)| [\w, ]+)?$/,
      /^puts\b|^(?:elsif [^(\n]|rescue\b|ensure$)|^module [A-Z][\w:]*$/,
      /\b[A-Z][\w:]*\.new\b|\.(?:each\w*|to_[sifah]|to_sym|times|gsub|inspect)\b(?![(.]\w*\))|\.\w+\?(?:[ (]|$)/,
      /:\w+ ?=> |\w\[:[a-z_]\w+\]|^@\w+ (?:\|\|)?= |%[wi][[(]|# ?=> /,
      /^when .*$[^]*^end$|^(?:return|next|break|raise .*) (?:if|unless) /,
    ],
    possible: [
      /"[^"\n]*#\{/,
      /[( ]:[a-z_]+[,)\n]/,
      /\bnil\b/,
      /\bunless \w| do$/,
      /[A-Z]\w+::[A-Z]/,
      /\b[A-Z]\w+\.(?:where|find\w*|create|all|first)\b/,
      /^[\w.]+ (?:\w+: |:\w|'s')/,
    ],
  },
  'ruby lua julia elixir matlab': {
    possible: [/^end\b[),]?$/, /^(?:if|for|while|def|function|class) [^]*^end$/],
  },
  php: {
    sure: [
      /<\?(?:php|=)|\$this->|^(?:namespace|use) \w+\\\w|\$_(?:GET|POST|SERVER|SESSION|FILES|REQUEST|COOKIE)\b/,
      /\bfunction ?&?\w* ?\([^)\n]*\$\w|\bforeach ?\(.* as &?\$|^(?:public|private|protected) (?:static )?(?:function |(?:readonly )?\??\w* ?\$)/,
    ],
    likely: [
      /\b(?:array(?:_\w+)?|isset|empty|var_dump|print_r|str_\w+|strlen|strpos|preg_\w+|mysqli?_\w+|json_..code|explode|implode|in_array|count|date|file_\w+)\((?:.*\$|.*\);)/,
      /^echo .*;$|^(?:require|include)(?:_once)?\b.*;$|\b(?:add_(?:action|filter)|wp_\w+|ini_set|header)\('s'|\$\w+ ?= ?new [A-Z\\]/,
      /\$\w+\[['"]|^[A-Z]\w+::[a-z]\w+\(.*(?:'s'|\$)/,
      /^'s' => .*,$|\b[A-Z]\w+::\w+\(.*\)->/,
    ],
    possible: [/['"] ?=> /, /\b(?:if|while) ?\(!?\$\w/],
  },
  'php perl': {
    likely: [/^\$\w+(?:\[.*\])? ?\.?= ?.*;/, /\$\w+->\w/],
    possible: [/[(,] ?\$\w+[,)]/, /["'] ?\. ?\$\w/],
  },
  perl: {
    sure: [
      /\b(?:my|our) \(?[$@%]\w|^use (?:strict|warnings|v5|[A-Z]\w+::\w+(?:::\w+)*(?: qw.*)?;)|^sub \w+(?: ?\(.*\))? ?\{?$/,
      /\$\w+(?:->)?\{['"$]?\w+['"]?\}|=~ ?(?:s|m|tr)?\/.*\/|\bqw ?[(/]|\bor die\b/,
    ],
    likely: [
      /@_\b|@ARGV|\$_\b(?!\.)|<STDIN>|\bchomp\b|\belsif ?\(|^package \w+(?:::\w+)*;/,
      /^(?:print|say) ["$\w].*;$|^[@%]\w+ = .*;|\b(?:push|keys|scalar) \(?[@%]/,
      /\|\| die\b|\bopen ?\([A-Z]+,/,
    ],
  },
  lua: {
    sure: [
      /^local (?:function [\w.]+|\w+(?:, ?\w+)* ?= )|\bin i?pairs ?\(|\bsetmetatable\(/,
      /^for \w+ ?= ?.+,.+ do\b|^function [\w.]+:\w+ ?\(/,
    ],
    likely: [
      /^(?:else)?if (?!\[).*[^;\n] then\b/,
      /\b(?:table|string|io|coroutine)\.[a-z]+\(|["\w)] \.\. ?["'\w]|\b(?:tostring|tonumber|pcall)\(/,
      /\bfunction ?[\w.]* ?\([\w, .]*\)$[^]*\bend\b/,
      /[[( ]#[a-z]\w*(?: [-+]|\]|\)| do)/,
      /^while [^;[\n]* do$[^]*^end$|^repeat$/,
    ],
    possible: [/\w:\w+\(/, / ~= /, /\bnil\b/, /(?:^| )--$/],
  },
};
