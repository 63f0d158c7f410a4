import Type from 'typebox';
import { publicRoute } from '../route.ts';
import { Stored, Unstored } from './document.ts';
import { ApiKeyField } from './fields.ts';
import { PageMeta, PageQuery } from './paging.ts';
import { ONE_TRIP, OWNER_ONLY, TRIPS, TripDocument, TripForm, TripRole } from './saved-trips.ts';

export const invite = publicRoute({
  ...OWNER_ONLY,
  operationId: 'invite',
  method: 'POST',
  path: '/api/v1/trips/:id/invitation',
  summary: 'Make an invitation link',
  description: 'Any user who has it can join. It replaces an earlier link, and is shown only this once.',
  status: 201,
  reply: Type.Object({
    data: Unstored(
      'invitation',
      Type.Object({ token: Type.String(), url: Type.String() }, { title: 'InvitationAttributes' }),
    ),
  }),
});

export const revokeInvitation = publicRoute({
  ...OWNER_ONLY,
  operationId: 'revokeInvitation',
  method: 'DELETE',
  path: '/api/v1/trips/:id/invitation',
  summary: 'Revoke the invitation link',
  description: 'Those who have joined stay.',
  status: 204,
});

export const previewInvitation = publicRoute({
  operationId: 'previewInvitation',
  method: 'POST',
  path: '/api/v1/invitation_previews',
  service: 'trips',
  access: 'anyone',
  summary: 'See what an invitation is for',
  description:
    "The trip's name and ends, for whoever has the token. It needs no account, and changes nothing.",
  body: Type.Object({ token: Type.String({ minLength: 1 }) }),
  status: 200,
  reply: Type.Object({
    data: Unstored(
      'invitation_preview',
      Type.Pick(TripForm, ['name', 'origin', 'destination'], { title: 'InvitationPreview' }),
    ),
  }),
  errors: { 404: 'The invitation is wrong or revoked' },
});

export const joinTrip = publicRoute({
  ...TRIPS,
  operationId: 'joinTrip',
  method: 'POST',
  path: '/api/v1/trip_memberships',
  summary: 'Join a trip',
  description: "With an invitation's token. A member can read the trip, and leave it.",
  body: Type.Object({ token: Type.String({ minLength: 1 }), api_key: ApiKeyField }),
  status: 201,
  reply: TripDocument,
  errors: { 404: 'The invitation is wrong or revoked' },
});

export const leaveTrip = publicRoute({
  ...ONE_TRIP,
  operationId: 'leaveTrip',
  method: 'DELETE',
  path: '/api/v1/trips/:id/membership',
  summary: 'Leave a trip',
  description: 'An owner cannot leave, but can delete the trip.',
  status: 204,
});

const Member = Stored(
  'trip_member',
  Type.Object(
    {
      name: Type.String({ description: 'Their display name, or their email if they have none' }),
      role: TripRole,
    },
    { title: 'MemberAttributes' },
  ),
);

export const listMembers = publicRoute({
  ...ONE_TRIP,
  service: 'users',
  operationId: 'listMembers',
  method: 'GET',
  path: '/api/v1/trips/:id/members',
  summary: 'List who shares a trip',
  description: 'The owner first. Each id is that of a user.',
  query: PageQuery,
  status: 200,
  reply: Type.Object({ data: Type.Array(Member), meta: PageMeta }),
});

export const removeMember = publicRoute({
  ...OWNER_ONLY,
  operationId: 'removeMember',
  method: 'DELETE',
  path: '/api/v1/trips/:id/members/:member_id',
  params: Type.Object({ id: Type.String(), member_id: Type.String() }),
  summary: 'Remove a member',
  description: 'Revoke the invitation link too, or they can join again.',
  status: 204,
});

export const unsubscribe = publicRoute({
  operationId: 'unsubscribe',
  method: 'POST',
  path: '/api/v1/unsubscriptions',
  service: 'trips',
  access: 'anyone',
  summary: "Stop one reader's notices about one trip",
  description: 'The one-click address in a notice (RFC 8058). It is safe to repeat.',
  query: Type.Object({ token: Type.String({ minLength: 1, maxLength: 200 }) }),
  ignoresBody: true,
  status: 204,
  errors: { 422: 'The token is wrong' },
});
