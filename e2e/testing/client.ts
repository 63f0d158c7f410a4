import { randomUUID } from 'node:crypto';

/** The header with which a browser would send back the cookie that a reply set. */
export const cookieOf = (reply) => ({ cookie: reply.headers['set-cookie']?.split(';')[0] });

/** Calls the API at a gateway as a front end would. */
export function clientFor(url) {
  async function send(method, path, body?, headers = {}) {
    const isRaw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
    const response = await fetch(`${url}/api/v1/${path}`, {
      method,
      headers: { ...(body !== undefined && { 'content-type': 'application/json' }), ...headers },
      body: isRaw ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const json = response.headers.get('content-type')?.includes('json')
      ? JSON.parse(bytes.toString())
      : undefined;
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      bytes,
      text: bytes.toString(),
      json,
      attributes: json?.data?.attributes,
      error: json?.errors?.[0],
    };
  }

  const get = (path, query = {}, headers = {}) =>
    send('GET', `${path}?${new URLSearchParams(query)}`, undefined, headers);
  const post = (path, body, headers = {}) => send('POST', path, body, headers);

  return {
    url,
    send,
    get,
    post,
    forecast: (location, query = {}) => get('forecast', { location, ...query }),

    /** A new account, with the calls that need one. */
    async signUp(email = `${randomUUID()}@example.com`, password = 'password') {
      const reply = await post('users', { email, password, password_confirmation: password });
      if (reply.status !== 201) throw new Error(`Sign-up failed: ${reply.text}`);
      const key = reply.attributes.api_key;
      const as = (method, path, body?, headers = {}) =>
        send(method, path, body, { authorization: `Bearer ${key}`, ...headers });
      return {
        id: reply.json.data.id,
        email,
        password,
        key,
        reply,
        cookie: cookieOf(reply),
        send: as,
        roadTrip: (origin, destination, more = {}) =>
          post('road_trip', { origin, destination, api_key: key, ...more }),
      };
    },
  };
}
