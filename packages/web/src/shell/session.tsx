import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { ApiFailure, api, bodyOf, type Profile } from '../api/client.ts';

interface Session {
  /** Null when logged out, and undefined until we know. */
  profile: Profile | null | undefined;
  /** Reads the profile again, after a log-in or a change. */
  refresh(): Promise<void>;
  forget(): void;
}

// Scripts cannot see the cookie. This hint saves every visitor a request that would be refused.
const HINT = 'logged-in';

const SessionContext = createContext<Session>({
  profile: null,
  refresh: async () => undefined,
  forget: () => undefined,
});

export const useSession = (): Session => useContext(SessionContext);

export function SessionProvider({ children }: { children: ComponentChildren }): JSX.Element {
  const [profile, setProfile] = useState<Session['profile']>(localStorage.getItem(HINT) ? undefined : null);

  function forget(): void {
    localStorage.removeItem(HINT);
    setProfile(null);
  }

  async function refresh(): Promise<void> {
    setProfile((await bodyOf(api.GET('/api/v1/users/me'))).data.attributes);
    localStorage.setItem(HINT, 'yes');
  }

  useEffect(() => {
    // Any refusal of the cookie means that the log-in has ended, wherever that shows first.
    api.use({ onResponse: ({ response }) => void (response.status === 401 && forget()) });
    if (profile === undefined)
      refresh().catch((error) => (error instanceof ApiFailure && error.status === 401) || setProfile(null));
  }, []);

  return <SessionContext.Provider value={{ profile, refresh, forget }}>{children}</SessionContext.Provider>;
}
