import type { SignTable } from './signs.ts';

/** C and its heirs, Go, Rust, Swift and assembly. */
export const systemsSigns: SignTable = {
  c: {
    sure: [/^# ?include ?[<"]/],
    likely: [
      /^# ?(?:define|ifn?def|endif|pragma|undef|if defined)\b/,
      /\b(?:[fs]?printf|snprintf|f?scanf|[mc]alloc|realloc|mem(?:cpy|set)|strn?(?:cpy|cmp|cat)|fgets|perror|(?:get|put)char|fclose) ?\([^$\n]/,
      /\bsizeof\b|\btypedef\b|\bunsigned \w|\b(?:u?int\d+|s?size)_t\b/,
      /\b(?:char|void|int|float|double|FILE|struct \w+) ?\*+ ?[\w)]|[(,] ?[A-Z]\w+(?: \*|\* )\w+[,)]/,
      /\bint main ?\(|^struct \w+ \*?\w+|^static \w+ \*$|\(void\)|^extern \w+ /,
      /(?:^|[^$\w>])[a-z_]\w*->\w+/i,
      /^(?:const |static )?[\w:<>]+(?:\* | \*)\w+ ?[=;(]/,
      /\b(?:pinMode|digital(?:Write|Read)|analog(?:Write|Read))\(/,
      /^(?:int|char|float|double|long) \w+\[\w*\]/,
      /^(?:\w+ ){0,2}[a-z]+_\w+\((?:const )?[a-z]+_\w+\*? \w+[,)]|[(,] ?[a-z]\w+\* \w+[,)]/,
      /\b(?:argc|errno|stderr|EXIT_[A-Z]+)\b.*[;{]|^goto \w+;|\b(?:pid|time|pthread|off)_t\b|^static (?:enum|struct|inline|const char) /,
    ],
    possible: [
      /\bNULL\b/,
      /[(,] ?&\w/,
      /^(?:struct|enum|union) \w+ ?\{?$/,
      /^return -?[01];/,
      /[(=[] ?\*[a-z]|^\*\w+.* = /,
      /^(?:\w+ = )?[a-z]+(?:_[a-z]+)+\(.*\);/,
    ],
  },
  cpp: {
    sure: [
      /\bstd::(?!io|fs|env|fmt|collections|sync|error|thread::|time::|process|ops|mem::|path)\w+(?!\w|::\{)/,
      /^using namespace |^# ?include ?<[a-zA-Z_/]+(?:\.hpp)?>/,
      /\btemplate ?<|\b(?:cout|cerr) ?<<|\bcin ?>>|\b(?:static|dynamic|reinterpret|const)_cast</,
      /\b(?:nullptr|constexpr|noexcept|decltype)\b|^(?:public|private|protected):$/,
    ],
    likely: [
      /\bauto[&*]* [&*[]?\w+|\bconst [\w:<>]+ ?& ?\w|\bvirtual ~?\w.*(?:= ?0|const|&|\*)/,
      /^[\w:<>*&]+ [*&]?\w+::~?\w+ ?\(|^(\w+)::~?\1\(|^class \w+ ?: ?(?:public|private) /,
      /\b(?:vector|map|set|pair|\w+_?[pP]tr)<[\w:]|\boperator ?[^\w\s]+ ?\(|\) const ?[{;]|\bSerial\.\w+\(/,
      /\*.*= new \w|\.(?:push_back|emplace\w*|c_str|begin)\(|^delete(?:\[\])? \w+;|->\w+<\w+>\(/,
      /\bc(?:in|out)\b|\bendl\b|\) = (?:default|delete);|\bQ[A-Z][a-z]\w+ \*?\w/,
    ],
    possible: [/\w::\w/, /^(?:class|namespace) \w+ ?\{?$/, /[a-z]_[.; ]/],
  },
  'objective-c': {
    sure: [
      /^@(?:interface \w+ ?[:(]|implementation|property ?\(|synthesize|end$|protocol|autoreleasepool)/,
      /^#import [<"]|^[-+] ?\([\w *<>]+\) ?\w+|\bNSLog\(@|@selector\(/,
      /\[\[\w+ \w+\] \w|\b(?:NS|UI)[A-Z]\w+ ?\*/,
    ],
    likely: [/\[[\w.]+ \w+(?::.*)?\];/, /[: (]@["[{]/, /[(=] ?\[[\w.]+ \w+:.*\]|\b(?:YES|NO)[;\]]/],
  },
  go: {
    sure: [
      /^package \w+$/,
      /^func (?:\(\w+ \*?[\w[\], ]+\) )\w+\(|^func \w+(?:\[.*\])?\((?:\w+(?:, \w+)* [^:\n]*)\)[^:>\n]*\{|^func main\(\)/,
      /\berr (?:[!=]= nil|:= )|\bfmt\.[A-Z]\w+\(|^import (?:\($|"s"$)/,
      /^type \w+(?:\[.*\])? (?:struct|interface) ?\{|\bgo func\(|:= range\b|\bmake\((?:\[\]|map\[|chan )/,
    ],
    likely: [
      /\w ?:= ?.*[^;\n]$/,
      /\[\d*\]\*?(?:string|int\d*|byte|float64|[A-Z]\w+)\b|\bmap\[\w+\]|\binterface\{\}|^defer \w/,
      /^var \w+(?:, \w+)* [*[\]\w.]+(?: =|$)|^(?:const|var) \($/,
      /\bfunc\(.*\).*\{|\w\.\.\.\)|\bsync\.[A-Z]/,
      /\b(?:strings|strconv|time|os|http|sort|log|json|errors|context|sync|bytes|io)\.[A-Z]\w+[a-z]\(/,
      /= append\(\w|[ (]<-\w|^\w+ <- \w+$[^]*\}|`json:/,
    ],
    possible: [/\bnil\b/, /^func /, /^(?:if|for|switch) [^(\n].*\{$/],
  },
  rust: {
    sure: [
      /\bfn \w+ ?(?:<.*>)?\(/,
      /\blet mut\b|&mut\b|&self\b|&'\w+ |&str\b|<'\w+[,>]/,
      /\b(?:e?println|print|vec|format|panic|assert(?:_eq|_ne)?|macro_rules|writeln|todo|dbg)! ?[([\w]/,
      /^#!?\[[a-z_]+[\](: ]|^(?:pub )?use [a-z_]+::|^impl\b.*\{|^pub(?:\(\w+\))? (?:struct|enum|trait|mod|const|type)\b|^extern crate/,
    ],
    likely: [
      /\.(?:unwrap|iter|into_iter|to_string|to_owned|as_ref|collect)\(\)|\.await\b|\)\?[;.]|::</,
      /\b[iuf](?:8|16|32|64|128|size)\b|\b(?:Vec|Option|Box|Rc|Arc)<|\bdyn \w/,
      /\b[A-Z]\w+::(?:new|from|default)\(/,
      /^(?:let .* = )?match .*\{$|\b(?:if|while) let \w+\(|^(?:unsafe|loop) \{|^mod \w+/,
      /\((?:move )?\|[&\w, ()]+\| |^for .* in \w+\.\.=?\w+.*\{/,
      /^let \w+ = &|\.(?:into|is_empty|is_some|len|or_insert|contains_key|unwrap_or\w*|and_then|as_str)\(.*[;{]$|\[\w*\.\.\w*\];|\[\w+; \w+\]/,
    ],
    possible: [
      /\b(?:Some|Ok|Err)\(/,
      /^let .*;/,
      /\w::\w/,
      /^(?:struct|enum|trait) \w+/,
      /^(?:if|for|while) [^(\n].*\{$/,
      /[(,] ?&\w|\.clone\(\)/,
    ],
  },
  swift: {
    sure: [
      /^import (?:UIKit|Foundation|SwiftUI|Combine|Cocoa|XCTest|AppKit|CoreData)$/,
      /\bfunc \w+(?:<.*>)?\((?:(?:\w+ )?\w+: |\) (?:async |throws )*->)|\b(?:override|private|static|mutating|public) func\b/,
      /\bguard .*\belse\b|\b(?:if|guard) (?:let|var) \w+(?: =|,| \{)|\bas[?!] \w|\btry[?!] |\b(?:weak|lazy) var\b/,
      /^@(?:IBOutlet|IBAction|State|Published|objc|Binding|MainActor|Environment\w*|Observable)\b|: some [A-Z]/,
    ],
    likely: [
      /"[^"\n]*\\\(|\.\.<|\{.*\$0\b/,
      /^(?:public )?(?:protocol|extension|actor) \w+(?:: .*| where .*)? \{|^(?:struct|enum) \w+: \w.*\{|^init\(/,
      /\b(?:let|var) \w+ ?: ?(?:\[[A-Z].*\]|Bool\b)|^let \w+: [A-Z]\w*[?!]?(?:$| = .*[^;\n]$)|^case \.\w|^case \w+(?:\(.*\)|, \w+.*)?$/,
      /^(?:let|var) \w+ = .*\w\(\w+: .*[^;\n]$|\(\w+: \.\w|\{ (?:\[.*\] )?\(?\w+(?:, \w+)*\)? in\b/,
      /\b(?:UI|NS|CG)[A-Z][a-z]\w+[.(]|\bDispatchQueue\b/,
      /\.enumerated\(\)|^(?:[VHZ]Stack|NavigationView)\b|^\.\w+\(\.\w|^struct \w+ \{\n(?:var|let) | = \.[a-z]/,
      /[A-Z]\w+\.self\b|\.self[,)]|\bindexPath\b/,
    ],
    possible: [
      /^(?:let|var) \w+.*[^;\n]$/,
      /^func /,
      /\bnil\b|\bself\.\w/,
      /\w\((?:.*, )?\w+: /,
      /^let \w+ = [A-Z]\w+\(.*\)$/,
      /^(?:if|for|switch|while) [^(\n].*\{$/,
    ],
  },
  asm: {
    sure: [
      /^(?:mov[a-z]{0,3}|lea[ql]?|xor[ql]?|cmp[ql]?|push[ql]?|pop[ql]?|add[ql]?|sub[ql]?) .*\b(?:[er]?[abcd]x|[er][sd]i|[er][bs]p|[abcd][lh]|r\d+)\b/i,
      /^(?:section \.\w+|\.(?:globl|global|text|data|section)\b|global _?\w+$|int (?:0x80|\d+h)|syscall$)/,
    ],
    likely: [/^(?:ldr|str|addi?|li|la|lw|sw) \$?[rxwtav]\d+,/i],
  },
};
