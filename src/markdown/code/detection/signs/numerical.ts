import type { SignTable } from './signs.ts';

/** R, Julia and MATLAB. */
export const numericalSigns: SignTable = {
  r: {
    sure: [
      /^library\(\w+\)|%>%|%in%|<- ?function ?\(|\b(?:data\.frame|read\.(?:csv|table)|is\.na|set\.seed|install\.packages|as\.[a-z]+)\(/,
    ],
    likely: [
      /^[\w.$[\]]+ ?<<?- ?[\w.]+[([$]|^[\w.]+(?:[([$].*)? <<?- [\d"]/,
      /(?:^|[^\w.])c\([\w"'-]/,
      /(?:^|[^.\w])(?:[slmtv]apply|paste0?|ggplot|aes|geom_\w+|rnorm|runif|nrow|ncol|[cr]bind|mutate|lm|seq|rep|colnames|subset|ifelse|unlist|summary|strsplit)\(/,
      /\bfor ?\(\w+ in (?:\d+:|seq)|\w\[.*[a-z]\$[a-z].*\]|[(,] ?(?:data|FUN|xlab|ylab|na\.rm|header|each) = [\w"].*\)/,
    ],
    possible: [
      /[a-z]\$[a-z]/i,
      /\b(?:TRUE|FALSE|NA|NULL)\b/,
      /\[,|, ?\]|\(\d+:\w+|\w ~ \w/,
      /\w <- /,
    ],
    against: [/^(?:val|def|let|import) |\byield\b|^for \{/],
  },
  julia: {
    sure: [
      /^using [A-Z]\w+(?:, \w+)*$|\w::(?:Int|Float|String|Vector|Array|Abstract|Bool|Real)\w*[,){\n]|^mutable struct |^julia> /,
    ],
    likely: [
      /\b[a-z]+!\(\w+,.*\)$|\b(?:Vector|Array|Dict|Matrix)\{\w|^for \w+ in \d+:\w+[^{\n]*$|^@(?:time|show|assert|inbounds) /,
      /^[a-z]\w*\(\w(?:, \w)*\) = [^;\n]+$[^]*(?:->|\.\()|\w\.\([a-z]\w*\)|\b(?:Int|Float64)\[\]/,
      /\bDict\(.* => |^(?:for|function|if|while) [^]*^println\([^]*^end$/,
    ],
    possible: [/^function [\w!]+\(.*\)$/, /^println\(/, /^(?:elseif|struct|module) /],
  },
  matlab: {
    sure: [
      /^function (?:\[.*\]|\w+) ?= ?\w+|^(?:hold on|clc|clear all|close all|grid on|end(?:function|for|while))\b/,
    ],
    likely: [
      /^for \w+ ?= ?\w+:\S+/,
      /(?:^|[^.\w])(?:zeros|ones|disp|numel|linspace|repmat|num2str|subplot|[xy]label|imshow|imread|eye|isempty|plot) ?\(.*(?:\);|'\)$)|^disp\(/,
      /\w\((?:[\w:]+, ?)?:[,)]|[\w)] ?\.[*^] ?[\w(]|= ?\[[\d. -]+;[\d. ;-]+\]|= \[[\d.]+ [\d. ]+\];/,
      /^\[[\w~]+(?:, ?[\w~]+)+\] ?= ?\w+\(|= ?@\(\w|= ?-?[\d.]+:[\d.]+:\S+;|^[a-z]\w*\(\w+(?:, ?\w+)?\) = .*;/i,
      /(?:^|= ?)(?:cellfun|arrayfun|find|size|length|rand[in]|reshape|cell2mat|figure) ?\(.*;$|^figure;?$/,
    ],
    possible: [/(?:^|; )%$/, /^\w+(?:\(.*\))? = .*;(?: %)?$/],
    against: [/^println\(|\b(?:if|while) \(.*\) .*;$/],
  },
};
