# Degrees of the sun below the horizon.
- { name: Civil, from: 0, to: 6, sky: Bright enough to read outside. The first planets show. }
- { name: Nautical, from: 6, to: 12, sky: "The bright stars are out, and the horizon is still a line." }
- { name: Astronomical, from: 12, to: 18, sky: A last glow hides only the faintest stars. }
