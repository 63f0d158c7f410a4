import type { IncomingMessage } from 'node:http';
import proxyAddr from '@fastify/proxy-addr';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { commaList } from '@sweater-weather/platform/runtime/settings';
import ipaddr from 'ipaddr.js';

/** Whether to trust a proxy's `X-Forwarded-For`. Hop 0 is the nearest proxy. */
export type TrustProxy = (address: string, hop: number) => boolean;

export const TRUST_PROXY_FORMS =
  'true, false, a number of proxies, or a comma list of their addresses or ranges';

/** `true` means one proxy. Trusting every hop would let a caller spoof their address. */
export function parseTrustProxy(setting = 'false'): TrustProxy {
  if (/^(false|off|0)$/i.test(setting)) return () => false;
  const hops = /^(true|on)$/i.test(setting) ? 1 : Number(setting);
  if (Number.isInteger(hops) && hops > 0) return (_address, hop) => hop < hops;

  const proxies = commaList(setting);
  if (proxies.every((proxy) => ipaddr.isValid(proxy) || ipaddr.isValidCIDR(proxy)))
    return proxyAddr.compile(proxies);
  throw new SetupError(`TRUST_PROXY must be ${TRUST_PROXY_FORMS}.`);
}

/** One subscriber holds a whole IPv6 /64, so that counts as one address. */
export function addressKey(request: IncomingMessage, trustProxy: TrustProxy): string {
  // A socket that has closed has no address.
  const ip = proxyAddr(request, trustProxy) ?? '';
  if (!ip.includes(':') || !ipaddr.IPv6.isValid(ip)) return ip.slice(0, 64);
  const address = ipaddr.IPv6.parse(ip);
  return address.isIPv4MappedAddress()
    ? address.toIPv4Address().toString()
    : address.parts.slice(0, 4).join(':');
}
