import type { Routes } from '../../../model/routes.ts';
import type { UserId } from '../../../model/user.ts';
import type { Lookups } from '../../site.ts';

export interface UserRef {
  readonly name: string;
  readonly url: string;
}

export function userRef(id: UserId | null, community: Lookups, routes: Routes): UserRef | null {
  const user = id === null ? undefined : community.users.get(id);
  return user ? { name: user.name, url: routes.user(user.id) } : null;
}
