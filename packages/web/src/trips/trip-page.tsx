import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { MembersOnly } from '../account/log-in-page.tsx';
import { api, bodyOf, type SavedTrip } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Copyable, Field, Form } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { PlanView } from '../planner/plan-view.tsx';
import { draftFromInput, plannerAddress, type TripDraft } from '../planner/trip-draft.ts';
import { useSession } from '../shell/session.tsx';
import { useUnits } from '../shell/use-units.ts';
import { sharingOf } from './trips-page.tsx';

function OwnerTools({
  trip: { id, attributes },
  onChanged,
}: {
  trip: SavedTrip;
  onChanged(): void;
}): JSX.Element {
  const { route } = useLocation();
  const [link, setLink] = useState<string>();
  const params = { path: { id } };

  async function invite(): Promise<void> {
    setLink((await bodyOf(api.POST('/api/v1/trips/{id}/invitation', { params }))).data.attributes.url);
    onChanged();
  }

  async function revoke(): Promise<void> {
    await bodyOf(api.DELETE('/api/v1/trips/{id}/invitation', { params }));
    setLink(undefined);
    onChanged();
  }

  return (
    <>
      {link ? (
        <Copyable label="Invitation link" text={link} />
      ) : (
        <Form
          submit={attributes.has_invitation ? 'Replace the invitation link' : 'Share by link'}
          onSubmit={invite}
        />
      )}
      {attributes.has_invitation && <Form submit="Revoke the link" isDangerous onSubmit={revoke} />}
      <details>
        <summary>Rename or delete</summary>
        <div class="stack">
          <Form
            submit="Rename"
            onSubmit={(read) =>
              bodyOf(api.PATCH('/api/v1/trips/{id}', { params, body: { name: read('name') } })).then(
                onChanged,
              )
            }
          >
            <Field label="Name" name="name" defaultValue={attributes.name} maxLength={100} required />
          </Form>
          <Form
            submit="Delete the trip for good"
            isDangerous
            onSubmit={() => bodyOf(api.DELETE('/api/v1/trips/{id}', { params })).then(() => route('/trips'))}
          />
        </div>
      </details>
    </>
  );
}

export function TripPage({ id }: { id: string }): JSX.Element {
  const { route } = useLocation();
  const { profile } = useSession();
  const [units] = useUnits();
  const params = { path: { id } };
  const request = useRequest(profile ? `${units} ${id}` : null, () =>
    bodyOf(api.GET('/api/v1/trips/{id}', { params: { ...params, query: { units } } })),
  );
  const trip = request.value?.data;
  const isOwner = trip?.attributes.role === 'owner';
  const addressOf = (draft: TripDraft): string => plannerAddress(draft, isOwner ? id : undefined);

  return (
    <Page title={trip?.attributes.name ?? 'A saved trip'}>
      <MembersOnly to="see this trip">
        <Status of={request} doing="Planning it on today's forecast…" />
        {trip && (
          <div class="planner">
            <section class="card stack" aria-label="Sharing">
              <p>{sharingOf(trip.attributes)}</p>
              <a class="button" href={addressOf(draftFromInput(trip.attributes))}>
                Open in the planner
              </a>
              {isOwner ? (
                <OwnerTools trip={trip} onChanged={request.reload} />
              ) : (
                <Form
                  submit="Leave the trip"
                  isDangerous
                  onSubmit={() =>
                    bodyOf(api.DELETE('/api/v1/trips/{id}/membership', { params })).then(() =>
                      route('/trips'),
                    )
                  }
                />
              )}
            </section>
            <div class="stack result">
              {request.value?.meta.warnings.map((warning) => (
                <p key={warning} class="notice">
                  {warning}
                </p>
              ))}
              {trip.attributes.plan && (
                <PlanView
                  plan={trip.attributes.plan}
                  draft={draftFromInput(trip.attributes)}
                  onChange={(draft) => route(addressOf(draft))}
                />
              )}
            </div>
          </div>
        )}
      </MembersOnly>
    </Page>
  );
}
