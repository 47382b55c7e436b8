import type { SignTable } from './signs.ts';

/** Haskell, the languages of the BEAM, and Lisps. */
export const functionalSigns: SignTable = {
  haskell: {
    sure: [
      /^[a-z_(][\w'(), ]* :: [A-Za-z([]/,
      /^import (?:qualified )?(?:Data|Control|System|Text|Prelude|GHC)\b[^;\n]*$|^import qualified |^import [A-Z][\w.]* (?:hiding )?\(|^module [A-Z][\w.]* .*where|^\{-#/,
      /^(?:data|newtype) [A-Z][\w ]*(?:=|where|\n=)|\bderiving \(?[A-Z]|^(?:instance|class) .*[A-Z].* where$/,
    ],
    likely: [
      /\b(?:putStrLn|putStr|getLine|mapM_?|forM_?|fmap|fold[lr]|zipWith|concatMap|fromIntegral|liftIO) [\w("$.]|^main = /,
      /\(\\[\w ()]+ ?-> |\(\w+:\w*s\)| <\$> | <\*> | >>= [\\a-z]|= do$|\bcase .* of$/,
      /^\| .* = |^where(?:$| \w[\w' ]* = )|\[.*\|.* <- .*\]|[\w)] `\w+` [\w(].* =|= .* `\w+` /,
      /^(?!(?:let|va[lr]|const|local|my|set|int|def|for|if|type)\b)[a-z][\w']*(?: (?:[a-z_\d]s?'?|\[\]|\([\w :,]+\)))+ = [^;\n]*$/,
      /^\w[\w' ]* = .*[\w)] \. [a-z(]|\b(?:map|filter) \((?:[-+*^<>]|\\)/,
      /^([a-z][\w']*) [^=\n]+ = .*\n\1 [^=\n]+ = /,
    ],
    possible: [
      /\b(?:Just|Nothing|Maybe|Either|IO)\b/,
      /^\w+ <- [a-z]\w*(?: |$)/,
      /[\w)] \$ [\w(]| \+\+ /,
      /(?:^| )--$/,
      /\[\w+(?:,\w+)?\.\.\w*\]/,
      /^let \w.* = |^in /,
    ],
    against: [/^open [A-Z]|^\[<|^let! |\w\.[A-Z]\w+\(/],
  },
  elixir: {
    sure: [
      /^def(?:module|p|struct|macro|impl|protocol) |^def .*(?: do$|, do: )|\b(?:IO\.(?:puts|inspect)|Enum\.[a-z_]+)[( ]|^iex(?:\(\d+\))?> /,
    ],
    likely: [
      /\{:(?:ok|error|noreply|reply)\b|%\w*\{\w+: |\bfn [\w, {}()]*-> |^@(?:doc|moduledoc|spec|impl) /,
      /\b(?:Map|Keyword|String|Repo|GenServer|Agent)\.[a-z_]+[!?]?\(.*(?::\w|%\{)/,
    ],
    possible: [/\|> \w/, / do$/, /"[^"\n]*#\{/],
  },
  erlang: {
    sure: [
      /^-(?:module|export|record|define|spec|include)[( ]|\b(?:io|lists|gen_server):[a-z_]+\(/,
    ],
    likely: [/^[a-z]\w*\(.*\)(?: when .*)? ->/],
  },
  clojure: {
    sure: [
      /^\((?:defn-?|def|ns|defrecord|defprotocol|defmulti) [\w*]|\((?:let|fn|loop|doseq|for) \[/,
    ],
    likely: [
      /\((?:println|->>?|assoc|conj|reduce|map|filter|str|apply|first|partition|into) [\w#(:["]|\{:[\w-]+ /,
      /^\([a-z][\w.*/-]*[!?]? .*(?: :[a-z]|\[.*\]).*\)$/,
    ],
  },
  'common-lisp': {
    sure: [/\((?:defun|defvar|defparameter|setq|setf|define) [\w(*]|\((?:let\*?|lambda|cond) \(/],
    likely: [/\((?:car|cdr|cons|format t|require '|add-hook)/],
  },
  'clojure common-lisp': {
    possible: [/^\([a-z][\w*/.-]* .*\)$/, /\)\)\)$/],
  },
};
