import { lastEdit } from '../../model/document.ts';
import type { CommentThread, Post, Reaction } from '../../model/post.ts';
import { builtInReactions } from '../../model/settings.ts';
import type { ParsedFile } from '../documents/parsed-file.ts';
import { quote, suggest } from '../report.ts';
import type { PostMatter } from '../schemas/post.ts';
import { actOf, type ModelContext } from './context.ts';
import { idOfDefinition } from './definitions.ts';
import { buildDocument } from './document.ts';
import { statedLanguage } from './language.ts';
import { buildModeration } from './moderation.ts';

/** What a post has from its place in a thread. An answer also has its question's title and language. */
export type Placement = Pick<Post, 'id' | 'type' | 'thread' | 'tags' | 'category' | 'accepted'> & {
  readonly title?: string;
  readonly language?: string | undefined;
};

export function buildPost(
  parsedFile: ParsedFile<PostMatter>,
  { id, type, thread, title, tags, category, accepted, language }: Placement,
  context: ModelContext,
): Post {
  const matter = parsedFile.matter.data;
  const { source, votes } = matter;
  const { categories, license } = context.rules;
  const { document, origin } = buildDocument(parsedFile, context, {
    heading: title === undefined ? undefined : { title, tags },
    category: type === 'answer' ? undefined : category,
    hasSource: source !== undefined,
  });
  const stated = matter.edited?.formatting ? undefined : matter.edited;
  const edit = lastEdit(document) ?? (stated && actOf(stated, context));
  return {
    id,
    type,
    thread,
    ...document,
    language: statedLanguage(parsedFile, context.report) ?? language,
    tags,
    category,
    author: origin.author,
    created: origin.date,
    edited: edit ? { author: edit.author, date: edit.date } : null,
    votes: { up: votes?.up ?? 0, down: votes?.down ?? 0 },
    license: matter.license ?? categories.find((each) => each.id === category)?.license ?? license,
    comments: commentsOf(matter, { id, dialect: document.dialect }, context),
    reactions: reactionsOf(parsedFile, context),
    poll: matter.poll,
    accepted,
    pinned: matter.pinned,
    replyTo: matter.replyTo,
    communityWiki: matter.communityWiki ?? false,
    source: source ?? null,
    ...buildModeration(matter, context),
  };
}

function commentsOf(
  { comments = [] }: PostMatter,
  { id: postId, dialect }: Pick<Post, 'id' | 'dialect'>,
  context: ModelContext,
): CommentThread[] {
  return comments.map(({ title = null, replies = [] }, threadIndex) => ({
    title,
    replies: replies.map((reply, index) => ({
      id: reply.id ?? `${postId}-${threadIndex + 1}-${index + 1}`,
      ...actOf(reply, context),
      body: reply.body ?? '',
      block: (reply.block ?? dialect === 'github') || undefined,
      upvotes: reply.upvotes ?? 0,
    })),
  }));
}

const emoji = /^\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}]?$/u;

function reactionsOf({ matter }: ParsedFile<PostMatter>, context: ModelContext): Reaction[] {
  const own = context.rules.reactions;
  return (matter.data.reactions ?? []).flatMap((reaction, index) => {
    const type =
      idOfDefinition(reaction.type, own, builtInReactions) ?? emoji.exec(reaction.type)?.[0];
    const { count, comment = null } = reaction;
    if (type !== undefined) return { type, ...actOf(reaction, context), comment, count };
    const known = [...builtInReactions, ...own.map(({ id }) => id)];
    const otherwise = `Write one of ${known.join(', ')}, or add it to reactions in site.yaml.`;
    context.report.error(
      matter.at('reactions', index, 'type'),
      `The reaction ${quote(reaction.type)} is not known. ${suggest(reaction.type, known, otherwise)}`,
    );
    return [];
  });
}
