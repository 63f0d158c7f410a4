export interface User {
  id: string;
  email: string;
  passwordDigest: string;
  /** Finds the account that a key belongs to. */
  apiKeyHash: string;
  /** The key, encrypted, so that log-in can return it. */
  apiKeySealed: string;
  createdAt: number;
}

export type UniqueField = 'id' | 'email' | 'apiKeyHash';

export interface UserStore {
  /** The database's own indexes decide what is a duplicate, so requests that race cannot both win. */
  insert(user: User): Promise<'inserted' | 'duplicate'>;
  findBy(field: UniqueField, value: string): Promise<User | null>;
  ping(): Promise<void>;
  close(): Promise<void>;
}
