import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The address of a real server. A suite whose server is missing fails; it never skips. */
export function serverAddress(setting) {
  const address = process.env[setting];
  if (!address) throw new Error(`This suite needs a real server: set ${setting}.`);
  return address;
}

/** A path inside the folder of reference material that the suite was given. */
export function referencePath(...parts) {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new Error('This suite needs the folder that holds recordings/ as its argument.');
  return join(folder, ...parts);
}

/** `readRecording('weatherapi/denver-5d')` */
export function readRecording(name) {
  return JSON.parse(readFileSync(referencePath('recordings', `${name}.json`), 'utf8'));
}

/** Lets a suite prove that it leaves none of a provider's recordings out. */
export function recordingNames(provider) {
  return readdirSync(referencePath('recordings', provider))
    .map((file) => file.replace(/\.json$/, ''))
    .sort();
}
