import { markChangedPosts } from '../changed-since/notices.ts';
import { enableAnswerOrder } from './answer-order.ts';
import { followOldAnchors } from './old-anchors.ts';
import { enablePermalinks } from './permalink.ts';
import { unfoldOnDemand } from './unfold.ts';

enableAnswerOrder();
enablePermalinks();
followOldAnchors();
unfoldOnDemand();
markChangedPosts();
