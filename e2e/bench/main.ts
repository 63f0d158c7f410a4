// Runs the built product on the sandbox, beside its baselines. Name some benchmarks to run only those.
import { availableParallelism, cpus } from 'node:os';
import { advice } from './advice.ts';
import { capacity } from './capacity.ts';
import { chances } from './chances.ts';
import { coldRequests, stampede } from './cold.ts';
import { coldPlans } from './cold-plans.ts';
import { costs } from './costs.ts';
import { firstVerdict } from './first-verdict.ts';
import { memory, startUp } from './footprint.ts';
import { withCleanUp } from './kit.ts';
import { manyUsers } from './many-users.ts';
import { photon } from './photon.ts';
import { places } from './places.ts';
import { roadReports } from './road-reports.ts';
import { staticMaps, streetMaps } from './static-maps.ts';
import { steadiness } from './steadiness.ts';
import { surface } from './surface.ts';
import { throughput } from './throughput.ts';
import { tripPlans } from './trip-plans.ts';
import { watching } from './watching.ts';

const BENCHMARKS = {
  // First, since the sandbox would load the gazetteer too.
  places,
  photon,
  throughput,
  cold: coldRequests,
  stampede,
  start: startUp,
  verdict: firstVerdict,
  users: manyUsers,
  plans: tripPlans,
  watching,
  'cold-plans': coldPlans,
  advice,
  chances,
  steadiness,
  surface,
  reports: roadReports,
  maps: staticMaps,
  streets: streetMaps,
  costs,
  capacity,
  memory,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.filter((name) => !(name in BENCHMARKS));
if (unknown.length > 0)
  throw new Error(`No benchmark is called ${unknown}. There are: ${Object.keys(BENCHMARKS).join(', ')}`);

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const name of names) {
  console.log(`\n${name}`);
  await withCleanUp(BENCHMARKS[name]);
}
