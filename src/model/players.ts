export type Player = 'video' | 'audio';

const extensionsByPlayer: Readonly<Record<Player, RegExp>> = {
  video: /\.(?:mp4|m4v|mov|webm|ogv)$/i,
  audio: /\.(?:mp3|m4a|aac|ogg|oga|opus|flac|wav)$/i,
};

/** The element that plays a file of this name, if any does. */
export function playerFor(path: string): Player | undefined {
  return (['video', 'audio'] as const).find((player) => extensionsByPlayer[player].test(path));
}
