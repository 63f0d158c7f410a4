import { findDrive, findTrack } from '@sweater-weather/contracts/internal/location';
import type { Service } from '@sweater-weather/platform/http/service';
import type { Drives } from './drives.ts';

export function driveRoutes(service: Service, drives: Drives): void {
  service.answer(findDrive, async ({ origin, destination }, { deadline }) => {
    const { value, provenance } = await drives.findDrive([origin, destination], deadline);
    return { drive: value, provenance };
  });

  service.answer(findTrack, async ({ waypoints, avoid }, { deadline }) => {
    const { value, provenance } = await drives.findTrack(waypoints, avoid, deadline);
    return { track: value, provenance };
  });
}
