import {
  isMongoDuplicate,
  type MongoMigration,
  openMongo,
  reportingOutages,
} from '@sweater-weather/platform/stores/mongo';
import { Schema } from 'mongoose';
import type { User, UserStore } from './user-store.ts';

type UserDocument = Omit<User, 'id'> & { _id: string };

const userSchema = new Schema<UserDocument>(
  {
    _id: String,
    email: { type: String, required: true },
    passwordDigest: { type: String, required: true },
    apiKeyHash: { type: String, required: true },
    apiKeySealed: { type: String, required: true },
    createdAt: { type: Number, required: true },
  },
  { versionKey: false },
);

const MIGRATIONS: MongoMigration[] = [
  (connection) =>
    connection.collection('users').createIndexes([
      { key: { email: 1 }, unique: true },
      { key: { apiKeyHash: 1 }, unique: true },
    ]),
];

function toUser({ _id, ...fields }: UserDocument): User {
  return { id: _id, ...fields };
}

export async function openMongoUserStore(uri: string): Promise<UserStore> {
  const connection = await openMongo(uri, 'users', MIGRATIONS);
  const users = connection.model('User', userSchema, 'users');

  return reportingOutages<UserStore>({
    async insert({ id, ...fields }) {
      try {
        await users.create({ _id: id, ...fields });
        return 'inserted';
      } catch (error) {
        if (isMongoDuplicate(error)) return 'duplicate';
        throw error;
      }
    },
    async findBy(field, value) {
      const document = await users.findOne({ [field === 'id' ? '_id' : field]: value }).lean();
      return document && toUser(document);
    },
    async ping() {
      await users.exists({});
    },
    close: () => connection.close(),
  });
}
