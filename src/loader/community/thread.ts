import { inTimeOrder } from '../../model/answer-order.ts';
import type { Post } from '../../model/post.ts';
import type { Thread } from '../../model/thread.ts';
import { isPublished, type ParsedFile } from '../documents/parsed-file.ts';
import type { ParsedThread } from '../documents/parsed-thread.ts';
import { quote, suggest, whole } from '../report.ts';
import type { PostMatter } from '../schemas/post.ts';
import type { ModelContext } from './context.ts';
import { buildPost } from './post.ts';

type ParsedPost = ParsedFile<PostMatter>;

/** Builds a thread whose opener is published, with those of its answers that are. */
export function buildThread(parsed: ParsedThread, context: ModelContext): Thread {
  const opener = buildOpener(parsed, context);
  const published = parsed.answers.filter(isPublished);
  const [accepted, ...alsoAccepted] = published.filter(({ matter }) => matter.data.accepted);
  for (const { matter } of alsoAccepted) {
    const cause = `Only one answer can be accepted, and ${accepted?.file ?? ''} already is.`;
    context.report.warn(matter.at('accepted'), `${cause} Remove one of the two marks.`);
  }
  const answers = published.map((answer) =>
    buildAnswer(answer, opener, answer === accepted, context),
  );
  return {
    id: opener.id,
    opener,
    answers: opener.answerOrder === 'time' ? inTimeOrder(answers) : answers,
  };
}

function buildOpener({ opener, type: usual }: ParsedThread, context: ModelContext): Post {
  const { matter } = opener;
  const { id = opener.name, type = usual, tags = [], accepted } = matter.data;
  if (type === 'answer') {
    const wayOut = "Move it to its question's folder, as answer-<name>.md.";
    context.report.error(matter.at('type'), `An answer cannot open a thread. ${wayOut}`);
  }
  if (accepted) {
    context.report.warn(
      matter.at('accepted'),
      "Only an answer can be accepted. Move this to the answer's file.",
    );
  }
  const placement = {
    id,
    type: type === 'answer' ? usual : type,
    thread: id,
    tags: [...new Set(tags.map((tag) => context.names.tag(tag)))],
    category: categoryOf(opener, context),
    accepted: false,
  };
  const { categories, answerOrder: ofSite } = context.rules;
  const ofCategory = categories.find((each) => each.id === placement.category)?.answerOrder;
  const answerOrder = matter.data.answerOrder ?? ofCategory ?? ofSite;
  return { ...buildPost(opener, placement, context), answerOrder };
}

function categoryOf({ matter }: ParsedPost, { names, rules, report }: ModelContext): string {
  const typed = matter.data.category ?? '';
  const id = names.category(typed);
  if (id !== null) return id;
  const known = rules.categories.map((category) => category.id);
  const otherwise = `Write one of ${known.join(', ')}, or add it to categories in site.yaml.`;
  report.error(
    matter.at('category'),
    `The category ${quote(typed)} is not known. ${suggest(typed, known, otherwise)}`,
  );
  return known[0] ?? typed;
}

function buildAnswer(
  answer: ParsedPost,
  opener: Post,
  accepted: boolean,
  context: ModelContext,
): Post {
  const { matter } = answer;
  const { report } = context;
  for (const key of ['title', 'tags', 'category'] as const) {
    if (matter.data[key]?.length) {
      report.warn(matter.at(key), `An answer has the ${key} of its question. Remove this key.`);
    }
  }
  if ((matter.data.type ?? 'answer') !== 'answer') {
    report.error(
      matter.at('type'),
      "This file's name makes it an answer. Rename it, or remove this key.",
    );
  }
  if (opener.type === 'article') {
    report.warn(whole(answer.file), `This answers an article. Make ${opener.file} a question.`);
  }
  const { id: thread, title, tags, category, language } = opener;
  const id = matter.data.id ?? `${thread}-${answer.name}`;
  return buildPost(
    answer,
    { id, type: 'answer', thread, title, tags, category, accepted, language },
    context,
  );
}
