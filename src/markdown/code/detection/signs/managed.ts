import type { SignTable } from './signs.ts';

/** The languages of the JVM and of .NET, and Dart. */
export const managedSigns: SignTable = {
  java: {
    sure: [
      /\bSystem\.(?:out|err|in)\b|^import (?:static )?[a-z]\w*(?:\.[\w*]+)+;|^package [a-z]\w*(?:\.\w+)+;/,
      /^@Override\b|\) throws [A-Z]|\bvoid main\(String|^(?:public|private|protected) (?:static )?final \w+[ <]/,
    ],
    likely: [
      /^(?:public|private|protected) (?:static )?[\w<>[\], ?]+ [a-z]\w*\(/,
      /\bfor ?\((?:final )?[\w<>.,[\] ]+ \w+ ?: ?[\w.]+/,
      /\b(?:ArrayList|HashMap|HashSet|LinkedList|Optional)<.*;|<>\(|<Integer\b|\bboolean \w+ ?[=(;,)]/,
      /\b(?:Arrays|Collections|Collectors|Integer|Objects|Files|Paths|Thread|LocalDate|List|Optional)\.[a-z]\w+\(|\.stream\(\)|\w\.class\b/,
      /^public .*\b(?:extends|implements) [A-Z]|\bsynchronized\b|\.(?:equals|printStackTrace|getClass)\(.*[;{]/,
      /\bcatch ?\((?:final )?(?:IO|SQL|Interrupted)Exception|\b(?:Map|Set)<\w+, ?[A-Z].* = new|\.(?:size|length|nextInt|nextLine)\(.*;$/,
    ],
    possible: [
      /\bString(?:\[\])? \w+ ?[=,;)]/,
      /^@[A-Z]\w+/,
      /\.(?:get|set|add|put|is)[A-Z]?\w*\(.*;/,
      /[\w)] -> /,
      /^[A-Z][\w<>, ]+ \w+ = .*[. ][a-z]\w+\(/,
      /^[A-Z][\w<>, ]+ \w+ = new [^]*\.[a-z]\w+\(/,
      /\bcatch ?\(\w+Exception \w+\)/,
      /\.(?:isEmpty|contains|equalsIgnoreCase|getName|put)\(/,
    ],
  },
  csharp: {
    sure: [
      /^using (?:static )?[A-Z][\w.]*;|\bConsole\.(?:Write|Read)|\{ get;|\bDebug\.Log\(/,
      /\bforeach ?\([\w<>.[\], ]+ \w+ in |\busing (?:\(|var )|\basync (?:Task|void)\b|\bnameof\(/,
    ],
    likely: [
      /^(?:public|private|protected|internal) (?:(?:static|override|virtual|async|abstract) )*[\w<>[\],?]+ [A-Z]\w*[a-z]\w*(?:<.*>)?(?:\(| =>| \{|$)/,
      /\bstring(?:\[\]|\?)? \w+ ?[=,;)]|<string[,>].*\bnew\b|\bnew (?:List|Dictionary)<|\b(?:string|int)\.[A-Z]/,
      /\.(?:Where|Select|To(?:List|Array|String|Lower|Upper)|First\w*|OrderBy\w*|Add\w*|Contains|Split|Substring|Trim|Replace|Parse|Any|\w+Async)(?:<.*>)?\(.*(?:;|\)$)/,
      /^\[[A-Z]\w+(?:\(.*\))?\]\n(?:\[|public|private)|^namespace [A-Z][\w.]*;?$|\b(?:IEnumerable|IList|Task|Func|Action)</,
      /\b(?:sealed|partial|internal) (?:class|record)\b|^public class \w+(?:<.*>)? ?: ?[A-Z]|\breadonly [A-Z]\S* _?\w+;|[( ]\$"|[( ](?:out|ref) (?:var|int)\b/,
      /^var \w+ = (?:await )?[\w.]+\.[A-Z]\w+(?:<.*>)?\(.*(?:;|\)$)|\bfrom \w+ in \w/,
      /\b(?:DateTime|TimeSpan|Guid|MessageBox|File|Convert|Math|Regex|Path)\.[A-Z][a-z]|\bobject sender\b/,
      /\b(?:Time\.deltaTime|GetComponent<|Vector[23]\.[a-z]+\b(?!\())|^throw;/,
    ],
    possible: [/\.[A-Z][a-z]\w+(?:\(.*\)| = .*);/, /^\{$/, /^var \w+ = /],
  },
  kotlin: {
    sure: [
      /\bfun (?:<.*> )?[\w.<>?]+ ?\(|\bfun `/,
      /\b(?:data|enum|open) class \w+\(|\bcompanion object\b|\blateinit var\b|\b(?:listOf|mapOf|setOf|arrayOf|mutable\w+Of)[(<]/,
    ],
    likely: [
      /\bwhen (?:\(.*\) )?\{|\?\.let\b|\.(?:apply|also|let) \{|\bby (?:lazy|remember|\w+\()|\w!!/,
      /\{.*\bit\b[. ].*\}|^(?:is \w[\w.]*|else) -> |\{ \w+(?:, \w+)* ->|::class\b/,
      /\bfor \(\(?\w+(?:, \w+\))? in (?:\d+ ?(?:\.\.|until)|\w+\.indices)|^(?:sealed )?(?:class|object|interface) \w+.* : [A-Z]/,
      /^class \w+\((?:private )?va[lr] [^]*\b(?:fun|init)\b|\?\.\w.* \?: |\.set\w+Listener \{|\b\d+\.dp\b/,
    ],
    possible: [
      /\?: /,
      /^@[A-Z]\w+/,
      /\b(?:launch|dependencies|plugins|runBlocking|forEach|map|filter) \{/,
      /\w: \w+\?|\.\w+ \{$|\.\w+ \{ /,
    ],
  },
  'kotlin scala': {
    likely: [
      /(?:^|[( ])val \(?\w+(?:, \w+\))?(?: ?:| =| by )/,
      /^import [a-z]\w*(?:\.[\w*]+)+\.(?:[A-Z]\w*|\*)$|^package \w+(?:\.\w+)+$/,
    ],
    possible: [/^println\(/, /^object \w+/],
  },
  'kotlin scala swift': {
    possible: [/\w: (?:Int|String|Double|Long|Float|Boolean|Unit|Any)\b/],
  },
  scala: {
    sure: [
      /\bdef \w+(?:\[.*\])?(?:\(.*\))*(?:: [^=\n]+)? =(?: |$)|\bcase (?:class|object) \w/,
      /^import .*\.(?:_|\{.*\})$|^import (?:scala|akka|cats)\.|\bimplicit (?:val|def|class|\w+:)|\bmatch \{|\bextends App\b/,
    ],
    likely: [
      /^case .* =>|\{ case |\(_[. ]|\b(?:List|Seq|Option|Array|Map|Future|Either)\[[A-Z].*\](?: =|[,)(])/,
      /\bfor ?[({] ?\w+ <- |^(?:sealed )?trait \w+.*(?:extends|\[|\w$)|[( ]s"|\.(?:mkString|toList|foldLeft|getOrElse)\b(?!\(\))/,
      /\._[12]\b|\} yield |^\w+ <- \w[^]*\byield\b|\bdef \w+\(\w+: [A-Z].*\{$|\bspark\.\w/,
      /^(?:abstract )?class \w+(?:\[.*\]|\(.*\)) extends |\.empty\[|\bdef \w+\(.*\) \{/,
    ],
    possible: [/= (?:List|Seq|Map|Array|Vector|Some)\(/, /\w => /],
  },
  groovy: {
    sure: [/^def \w+ = |^apply plugin:|^(?:pipeline|stages|steps) \{/],
    likely: [
      /^(?:implementation|compile|testImplementation|testCompile|classpath|id|println) ['"]/,
      /\.(?:each|collect|findAll) \{/,
    ],
    possible: [/^(?:dependencies|plugins|repositories|android) \{/, /^def /],
  },
  dart: {
    sure: [
      /^import '(?:package|dart):|^@override\b|\bWidget build\(|\bextends State(?:less|ful)Widget\b/,
      /\) async\*? (?:\{|=>)|\brequired this\.|^factory \w|^late (?:final )?\w|^final \w+ = /,
    ],
    likely: [
      /\b(?:Future|Stream)<.*> \w+\(|<String, dynamic>|\bvoid main\(\)|\bsetState\(\(\)|\(\{?this\.\w+[,)]/,
      /^(?:child|children|body|builder|onPressed|appBar): (?:const )?[A-Z[(<]|\bconst [A-Z]\w+(?:\.\w+)?\(|^print\(.*\);/,
      /\b(?:EdgeInsets|Navigator|MediaQuery|Colors|Icons)\.[a-z]|^[A-Z]?\w+(?:<.*>)? [a-z]\w*\(.*\) => /,
      /\b(?:TextStyle|BoxDecoration|SizedBox|Scaffold|MaterialApp)\(/,
    ],
    possible: [
      /^final [A-Z\w<>?]+ \w+[; ]/,
      /\b(?:String|List<.*>)\?? \w+ ?[=,;)]/,
      /\('s'[,)]|'s?\$[s{]/,
    ],
  },
  fsharp: {
    sure: [/^open [A-Z][\w.]*$|\bprintfn "|\[<\w+.*>\]|^(?:let|do|use|return)! |^member \w+\.\w/],
    likely: [/^let mutable |\|> (?:List|Seq|Array|Option|Result|Async)\.[a-z]/],
    possible: [/\|> |^let \w+ =$|^type \w+ =$/],
  },
  'fsharp ocaml': {
    sure: [/^let rec |\bmatch .* with$|\(fun \w.* -> /],
    likely: [/^let \w+ (?:[\w ]+|\(.*\)) ?(?::.*)?=(?: |$)|^\| [\w[(].* (?:->|of) /],
  },
  ocaml: {
    sure: [
      /;;$[^]*^let |^let .*;;$|\bPrintf\.printf\b|\bprint_(?:endline|string|int)\b|^module \w+ = struct/,
    ],
    likely: [/^let .* in$|^let \(\) =/],
  },
  vb: {
    sure: [
      /^Dim \w+.* As |^End (?:Sub|Function|If|With|Class|Module|Select)$|^(?:(?:Public|Private) )?Sub \w+\(/,
    ],
    likely: [
      /^(?:If .* Then|For Each \w+ .*In |For \w+ = .* To |Set \w+ = |MsgBox\b|Next \w$|Dim \w)/,
      /\b(?:ByVal|ByRef|ActiveSheet|ActiveWorkbook|ThisWorkbook)\b|\b(?:Range|Cells|Worksheets)\(.*\)\.[A-Z]/,
    ],
  },
  pascal: {
    sure: [/^(?:procedure [\w.]+(?:\(.*\))?|program \w+|uses [\w, .]+);$|^end\.$/i],
    likely: [/\w := .*;$/, /^begin$[^]*^end;$/],
  },
};
