import { findDrive } from '@sweater-weather/contracts/internal/location';
import type { Service } from '@sweater-weather/platform/http/service';
import type { Drives } from './drives.ts';

export function driveRoutes(service: Service, drives: Drives): void {
  service.answer(findDrive, async ({ origin, destination }, { deadline }) => {
    const { value, provenance } = await drives.between(origin, destination, deadline);
    return { drive: value, provenance };
  });
}
