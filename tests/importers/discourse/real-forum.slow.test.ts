import { expect, test } from 'vitest';
import { compareForum } from '../../../bench/discourse/fidelity.ts';
import { dumpFolder } from '../../support/sites.ts';

const folder = dumpFolder('../forums/urho3d');

test.skipIf(!folder)('97% of the posts of a real forum read as they did there', async () => {
  const posts = await compareForum(folder);
  expect(posts).toHaveLength(4609);
  expect(posts.filter(({ post }) => post.accepted)).toHaveLength(72);
  expect(posts.filter(({ shown, ours }) => shown === ours).length / posts.length).toBeGreaterThan(
    0.97,
  );
});
