import {
  fromDocument,
  type MongoDocument,
  type MongoMigration,
  openMongo,
  reportingOutages,
} from '@sweater-weather/platform/stores/mongo';
import { Schema } from 'mongoose';
import { AFTER_ALL_IDS, type Trip, type TripStore } from './trip-store.ts';

// A trip holds its users, so every change is to one document and needs no transaction.
const tripSchema = new Schema<MongoDocument<Trip>>(
  {
    _id: String,
    ownerId: String,
    name: String,
    input: String,
    invitationHash: String,
    createdAt: Number,
    userIds: [String],
  },
  { versionKey: false },
);

const MIGRATIONS: MongoMigration[] = [
  (connection) =>
    connection
      .collection('trips')
      .createIndexes([
        { key: { userIds: 1, _id: -1 } },
        { key: { ownerId: 1 } },
        { key: { invitationHash: 1 } },
      ]),
];

export async function openMongoTripStore(uri: string): Promise<TripStore> {
  const connection = await openMongo(uri, 'trips', MIGRATIONS);
  const trips = connection.model('Trip', tripSchema, 'trips');

  return reportingOutages<TripStore>({
    insert: async ({ id, ...fields }) => void (await trips.create({ _id: id, ...fields })),
    async findBy(field, value) {
      const document = await trips.findOne({ [field === 'id' ? '_id' : field]: value }).lean();
      return document && fromDocument<Trip>(document);
    },
    async listFor(userId, beforeId, limit) {
      const mine = trips.find({ userIds: userId, _id: { $lt: beforeId || AFTER_ALL_IDS } });
      return (await mine.sort('-_id').limit(limit).lean()).map(fromDocument<Trip>);
    },
    update: async (id, changes) => void (await trips.updateOne({ _id: id }, { $set: changes })),
    delete: async (id) => void (await trips.deleteOne({ _id: id })),
    addUser: async (id, userId) =>
      void (await trips.updateOne({ _id: id }, { $addToSet: { userIds: userId } })),
    removeUser: async (id, userId) =>
      void (await trips.updateOne({ _id: id }, { $pull: { userIds: userId } })),
    async forgetUser(userId) {
      await trips.deleteMany({ ownerId: userId });
      await trips.updateMany({ userIds: userId }, { $pull: { userIds: userId } });
    },
    ping: async () => void (await trips.exists({})),
    close: () => connection.close(),
  });
}
