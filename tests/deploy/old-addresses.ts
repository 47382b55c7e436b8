import {
  answer,
  day,
  dumpFiles,
  importFiles,
  question,
} from '../importers/stackexchange/sample-dumps.ts';
import { build } from '../support/sites.ts';

/** Addresses of a Stack Exchange site, and where a reader must end up. */
export const oldAddresses = [
  ['questions', ''],
  ['questions?tab=Newest', '?tab=Newest'],
  ['questions/10', 'posts/10/'],
  ['questions/10/how-hot/', 'posts/10/'],
  ['q/10/7', 'posts/10/'],
  ['a/11/8', 'posts/10/#answer-11'],
  ['questions/10/how-hot/11', 'posts/10/#answer-11'],
  ['questions/10/how-hot/11#11', 'posts/10/#answer-11'],
  ['questions/10/how-hot#11', 'posts/10/#answer-11'],
  ['questions/10/how-hot#comment500_11', 'posts/10/#comment-500'],
  ['questions/10/how-hot/11#comment500_11', 'posts/10/#comment-500'],
  ['posts/11/revisions', 'posts/11/history/'],
  ['revisions/11/1', 'posts/11/history/#1'],
  ['questions/tagged/node.js', 'tags/node.js/'],
  ['questions/tagged/c%23', 'tags/c~sharp/'],
  ['questions/tagged/c%2b%2b', 'tags/c~plus~plus/'],
  ['questions/tagged/c++', 'tags/c~plus~plus/'],
  ['questions/tagged/.net', 'tags/~dotnet/'],
  ['questions/tagged/th%C3%A9', 'tags/th%C3%A9/'],
  ['tags/node.js/info', 'tags/node.js/'],
  ['tags/c%23/info', 'tags/c~sharp/'],
  ['unanswered/tagged/.net', 'tags/~dotnet/unanswered/'],
  ['users/8/sample-helper', 'users/8/'],
  ['u/8', 'users/8/'],
];

/** No host's rule can follow these, so the 404 page does. */
export const commentAddresses = [
  ['posts/comments/500', 'posts/10/#comment-500'],
  ['posts/comments/123456/', 'posts/10/#comment-123456'],
];

export async function buildImportedSite(flags: string[] = []) {
  const { site } = await importFiles(
    dumpFiles({
      Posts: [
        question(10, { Tags: '<c#><c++><.net><node.js><thé>' }),
        answer(11, 10, { OwnerUserId: 8 }),
      ],
      Comments: [
        { Id: 500, PostId: 11, Text: 'A sample comment.', CreationDate: day(3) },
        { Id: 123456, PostId: 10, Text: 'Another.', CreationDate: day(3) },
      ],
      Users: [{ Id: 8, DisplayName: 'Sample Helper' }],
    }),
  );
  return build(site, flags);
}
