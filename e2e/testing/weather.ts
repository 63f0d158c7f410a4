/** Weather with no hazard in it, for a test to change. */
export const CALM = {
  sky: 'overcast',
  temperatureCelsius: 20,
  feelsLikeCelsius: 20,
  uvIndex: 0,
  visibilityMetres: 20_000,
  windMetresPerSecond: 1,
  gustMetresPerSecond: 2,
  precipitationMillimetres: 0,
  snowfallMillimetres: 0,
};
