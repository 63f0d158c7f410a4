export interface Trip {
  /** Ids grow with time, so they also give the order of a list. */
  id: string;
  ownerId: string;
  name: string;
  /** A plan's input as JSON text, so that no key that a caller chose ever becomes a field in a database. */
  input: string;
  /** The hash of the invitation's token. */
  invitationHash: string | null;
  createdAt: number;
  /** The owner and the members. */
  userIds: string[];
}

export type TripChanges = Partial<Pick<Trip, 'name' | 'input' | 'invitationHash'>>;

export interface TripStore {
  insert(trip: Trip): Promise<void>;
  findBy(field: 'id' | 'invitationHash', value: string): Promise<Trip | null>;
  /** Newest first, from before an id, or from the start if that is empty. */
  listFor(userId: string, beforeId: string, limit: number): Promise<Trip[]>;
  update(id: string, changes: TripChanges): Promise<void>;
  delete(id: string): Promise<void>;
  /** Joining twice is the same as joining once. */
  addUser(id: string, userId: string): Promise<void>;
  removeUser(id: string, userId: string): Promise<void>;
  /** Removes the trips that a user owns, and their place in all others. */
  forgetUser(userId: string): Promise<void>;
  ping(): Promise<void>;
  close(): Promise<void>;
}

/** Sorts after every id. */
export const AFTER_ALL_IDS = '~';
