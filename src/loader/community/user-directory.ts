import type { User, UserId } from '../../model/user.ts';
import { foldName } from '../spelling.ts';

/** Git has names and no keys, so a name that is one declared user's stands for that user. */
export function committersAmong(declared: readonly User[]): Map<string, UserId> {
  const ids = new Map<string, UserId>();
  for (const [name, [user, namesake]] of Map.groupBy(declared, (each) => each.name)) {
    if (user && !namesake) ids.set(name, user.id);
  }
  return ids;
}

/** The users of `users.yaml`, joined by each further name that is asked for. */
export class UserDirectory {
  readonly users = new Map<UserId, User>();
  readonly #idsByFold = new Map<string, UserId>();
  readonly #declared: readonly User[];
  #committers?: Map<string, UserId>;

  constructor(declared: readonly User[]) {
    this.#declared = declared;
    for (const user of declared) this.#add(user);
  }

  /** Names that differ only in case would share a page, so they are one user. */
  idOf(name: string): UserId {
    if (this.users.has(name)) return name;
    return (
      this.#idsByFold.get(foldName(name)) ??
      this.#add({ id: name, name, about: null, sample: false })
    );
  }

  idOfCommitter(name: string): UserId {
    this.#committers ??= committersAmong(this.#declared);
    return this.#committers.get(name) ?? this.idOf(name);
  }

  #add(user: User): UserId {
    this.users.set(user.id, user);
    this.#idsByFold.set(foldName(user.id), user.id);
    return user.id;
  }
}
