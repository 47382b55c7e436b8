import { createRequire } from 'node:module';
import type { Gemoji } from 'gemoji';

/** Discourse's names where neither GitHub's nor Unicode's is the same. */
const ownNames = `slight_smile 🙂 slight_frown 🙁 upside_down 🙃 hugging 🤗 nerd 🤓 rolling_eyes 🙄
  thumbup 👍 thumbdown 👎 money_mouth 🤑 zipper_mouth 🤐 head_bandage 🤕 thermometer_face 🤒
  cowboy 🤠 clown 🤡 face_palm 🤦 fingers_crossed 🤞 crazy_face 🤪 frowning2 ☹️ grinning_face_with_star_eyes 🤩
  smiling_face_with_three_hearts 🥰 sign_of_the_horns 🤘 white_frowning_face ☹️ robot_face 🤖`;

const emoticons = new Map(
  Object.entries({
    '🙂': ':) :-)',
    '😦': ':( :-(',
    '😉': ';) ;-)',
    '😢': ":'( :'-( :’( :’-(",
    '😛': ':p :P :-P',
    '😮': ':O :-O',
    '😃': ':D :-D',
    '😑': ':| :-|',
    '😕': ':/',
    '😎': '8-)',
    '😜': ';P ;-P',
    '😊': ':$ :-$ ^_^ ^__^',
  }).flatMap(([emoji, typed]) => typed.split(' ').map((each) => [each, emoji] as const)),
);

let byName: ReadonlyMap<string, string> | undefined;

function loadNames(): Map<string, string> {
  // Most sites need none of it.
  const { gemoji } = createRequire(import.meta.url)('gemoji') as { gemoji: Gemoji[] };
  return new Map([
    ...gemoji.map(
      ({ description, emoji }) => [description.toLowerCase().replace(/\W+/g, '_'), emoji] as const,
    ),
    ...gemoji.flatMap(({ names, emoji }) => names.map((name) => [name, emoji] as const)),
    ...Array.from(
      ownNames.matchAll(/(\w+) (\S+)/g),
      ([, name = '', emoji = '']) => [name, emoji] as const,
    ),
  ]);
}

const lightestTone = 0x1f3fb;

function named(typed: string, name: string, tone: string | undefined): string {
  const emoji = (byName ??= loadNames()).get(name);
  if (emoji === undefined || tone === undefined) return emoji ?? typed;
  const modifier = String.fromCodePoint(lightestTone + Number(tone) - 2);
  return emoji.replace(/(\p{Emoji_Modifier_Base})\ufe0f?/u, `$1${modifier}`);
}

/** `:smile:`, `:wave:t3:` and `:-)` as characters. A forum's own emoji stay as their names. */
export function withEmoji(text: string): string {
  return text
    .replace(/(?<![\p{L}\p{N}]|(?<![\w:+-])\w{1,60}:):([\w+-]{1,60}):(?:t([2-6]):)?/gu, named)
    .replace(
      /(?<=^|[\s.!?,)])[:;8^][-'’_]{0,2}[()pPOD|/$^](?=$|[\s.,!?)])/g,
      (typed) => emoticons.get(typed) ?? typed,
    );
}
