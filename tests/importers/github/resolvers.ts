import { GraphQLError } from 'graphql';

export const apiError = (type: string, message: string) =>
  new GraphQLError(message, { extensions: { type } });

/** A connection, with GitHub's rules for paging. */
function connection(items, view = (item) => item) {
  return ({ first, after }) => {
    const start = after ? Number(atob(after)) : 0;
    const paged = (part) => () => {
      if (first >= 1 && first <= 100) return part();
      throw apiError('EXCESSIVE_PAGINATION', 'Ask for 1 to 100 records.');
    };
    const end = Math.min(start + first, items.length);
    return {
      totalCount: items.length,
      nodes: paged(() => items.slice(start, end).map(view)),
      pageInfo: paged(() => ({ hasNextPage: end < items.length, endCursor: btoa(String(end)) })),
    };
  };
}

const actor = (user) => user && { __typename: 'User', ...user };

function postView(post) {
  return {
    body: post.isBroken ? new Error('Something went wrong.') : post.body,
    author: actor(post.author),
    editor: actor(post.edits.at(-1)?.editor),
    lastEditedAt: post.edits.at(-1)?.editedAt,
    reactionGroups: ['THUMBS_UP', 'HEART', 'ROCKET'].map((content) => ({
      content,
      reactors: { totalCount: post.reactions[content] ?? 0 },
    })),
    userContentEdits: connection(post.edits.toReversed(), (edit) => ({
      ...edit,
      editor: actor(edit.editor),
    })),
  };
}

/** The root of the schema, over a repository as it stands at this moment. */
export function rootOf(repository) {
  const commentView = (comment, number) => ({
    ...comment,
    ...postView(comment),
    __typename: 'DiscussionComment',
    id: `DC_${comment.databaseId}`,
    url: `${repository.url}/discussions/${number}#discussioncomment-${comment.databaseId}`,
    replies: connection(comment.replies, (reply) => commentView(reply, number)),
  });
  const discussionView = (discussion) => ({
    ...discussion,
    ...postView(discussion),
    __typename: 'Discussion',
    id: `D_${discussion.number}`,
    url: `${repository.url}/discussions/${discussion.number}`,
    category: repository.categories.find(({ slug }) => slug === discussion.category),
    labels: connection(discussion.labels, (name) => ({ name })),
    poll: discussion.poll && { ...discussion.poll, options: connection(discussion.poll.options) },
    comments: connection(discussion.comments, (each) => commentView(each, discussion.number)),
  });

  const nodes = new Map();
  for (const discussion of repository.discussions) {
    nodes.set(`D_${discussion.number}`, () => discussionView(discussion));
    for (const comment of discussion.comments.flatMap((each) => [each, ...each.replies])) {
      nodes.set(`DC_${comment.databaseId}`, () => commentView(comment, discussion.number));
    }
  }
  const node = (id: string) => nodes.get(id)?.() ?? apiError('NOT_FOUND', `No node ${id}.`);

  const view = {
    ...repository,
    discussionCategories: connection(repository.categories),
    pinnedDiscussions: connection(
      repository.discussions.filter(({ pinned }) => pinned),
      (pinned) => ({ discussion: discussionView(pinned) }),
    ),
    discussion: ({ number }) => node(`D_${number}`),
    discussions: ({ orderBy: { field, direction }, ...paging }) => {
      const key = field === 'UPDATED_AT' ? 'updatedAt' : 'createdAt';
      const sorted = repository.discussions.toSorted((a, b) => a[key].localeCompare(b[key]));
      return connection(direction === 'DESC' ? sorted.reverse() : sorted, discussionView)(paging);
    },
  };
  return {
    node: ({ id }) => node(id),
    nodes: ({ ids }) =>
      ids.length > 100 ? apiError('ARGUMENT_LIMIT', 'Too many.') : ids.map(node),
    repository: ({ owner, name }) =>
      repository.url.endsWith(`/${owner}/${name}`) ? view : apiError('NOT_FOUND', 'No repository.'),
  };
}
