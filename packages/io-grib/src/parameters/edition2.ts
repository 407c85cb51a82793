import { parameterTable } from "./table";

/** Code table 4.2 of GRIB 2, as discipline.category.number and then any level or statistic that the name needs. */
export const WMO_2 = parameterTable(`
0.0.0 | t | K | Temperature
0.0.0 2m | 2t | K | Temperature at 2 m
0.0.0 2m max | mx2t | K | Highest temperature at 2 m
0.0.0 2m min | mn2t | K | Lowest temperature at 2 m
0.0.2 | pt | K | Potential temperature
0.0.3 | papt | K | Pseudo-adiabatic potential temperature
0.0.4 | tmax | K | Maximum temperature
0.0.5 | tmin | K | Minimum temperature
0.0.6 | dpt | K | Dew point
0.0.6 2m | 2d | K | Dew point at 2 m
0.0.10 | lhtfl | W m-2 | Net latent heat flux
0.0.10 surface accum | slhf | J m-2 | Surface latent heat flux
0.0.11 | shtfl | W m-2 | Net sensible heat flux
0.0.11 surface accum | sshf | J m-2 | Surface sensible heat flux
0.0.17 | skt | K | Skin temperature
0.0.21 | aptmp | K | Apparent temperature
0.1.0 | q | kg kg-1 | Specific humidity
0.1.0 2m | 2sh | kg kg-1 | Specific humidity at 2 m
0.1.1 | r | % | Relative humidity
0.1.1 2m | 2r | % | Relative humidity at 2 m
0.1.3 | pwat | kg m-2 | Precipitable water
0.1.7 | prate | kg m-2 s-1 | Precipitation rate
0.1.8 | tp | kg m-2 | Total precipitation
0.1.9 | ncpcp | kg m-2 | Large-scale precipitation
0.1.10 | acpcp | kg m-2 | Convective precipitation
0.1.11 | sde | m | Snow depth
0.1.13 | sdwe | kg m-2 | Water equivalent of accumulated snow
0.1.22 | clwmr | kg kg-1 | Cloud mixing ratio
0.1.23 | icmr | kg kg-1 | Ice water mixing ratio
0.1.24 | rwmr | kg kg-1 | Rain mixing ratio
0.1.25 | snmr | kg kg-1 | Snow mixing ratio
0.1.32 | grle | kg kg-1 | Graupel
0.1.37 | cprat | kg m-2 s-1 | Convective precipitation rate
0.1.39 | cpofp | % | Share of frozen precipitation
0.1.42 | snowc | % | Snow cover
0.1.51 | tcwat | kg m-2 | Total column water
0.1.52 | tprate | kg m-2 s-1 | Total precipitation rate
0.1.52 accum | tp | kg m-2 | Total precipitation
0.1.60 | sd | kg m-2 | Snow depth, as water
0.1.64 | tcwv | kg m-2 | Total column water vapour
0.1.83 | clwc | kg kg-1 | Specific cloud liquid water content
0.1.84 | ciwc | kg kg-1 | Specific cloud ice water content
0.1.85 | crwc | kg kg-1 | Specific rain water content
0.1.86 | cswc | kg kg-1 | Specific snow water content
0.2.0 | wdir | degree | Wind direction
0.2.0 10m | 10wdir | degree | Wind direction at 10 m
0.2.1 | ws | m s-1 | Wind speed
0.2.1 10m | 10si | m s-1 | Wind speed at 10 m
0.2.2 | u | m s-1 | U component of wind
0.2.2 10m | 10u | m s-1 | U component of wind at 10 m
0.2.2 100m | 100u | m s-1 | U component of wind at 100 m
0.2.3 | v | m s-1 | V component of wind
0.2.3 10m | 10v | m s-1 | V component of wind at 10 m
0.2.3 100m | 100v | m s-1 | V component of wind at 100 m
0.2.4 | strf | m2 s-1 | Stream function
0.2.5 | vp | m2 s-1 | Velocity potential
0.2.8 | w | Pa s-1 | Vertical velocity
0.2.9 | wz | m s-1 | Geometric vertical velocity
0.2.10 | absv | s-1 | Absolute vorticity
0.2.12 | vo | s-1 | Relative vorticity
0.2.13 | d | s-1 | Divergence
0.2.14 | pv | K m2 kg-1 s-1 | Potential vorticity
0.2.17 | uflx | N m-2 | U component of momentum flux
0.2.18 | vflx | N m-2 | V component of momentum flux
0.2.22 | gust | m s-1 | Gust
0.2.22 10m max | 10fg | m s-1 | Strongest gust at 10 m
0.3.0 | pres | Pa | Pressure
0.3.0 surface | sp | Pa | Surface pressure
0.3.0 meanSea | msl | Pa | Mean sea level pressure
0.3.1 | prmsl | Pa | Pressure reduced to mean sea level
0.3.3 | icaht | m | Height in the ICAO standard atmosphere
0.3.4 | z | m2 s-2 | Geopotential
0.3.5 | gh | gpm | Geopotential height
0.3.5 surface | orog | m | Orography
0.3.6 | h | m | Geometric height
0.3.9 | gpa | gpm | Geopotential height anomaly
0.3.10 | den | kg m-3 | Density
0.3.18 | blh | m | Boundary layer height
0.3.25 | lnsp | 1 | Logarithm of surface pressure
0.4.7 surface accum | ssrd | J m-2 | Downward solar radiation at the surface
0.4.9 surface accum | ssr | J m-2 | Net solar radiation at the surface
0.5.3 surface accum | strd | J m-2 | Downward thermal radiation at the surface
0.5.5 surface accum | str | J m-2 | Net thermal radiation at the surface
0.5.5 nominalTop accum | ttr | J m-2 | Net thermal radiation at the top
0.6.1 | tcc | % | Total cloud cover
0.6.3 | lcc | % | Low cloud cover
0.6.4 | mcc | % | Medium cloud cover
0.6.5 | hcc | % | High cloud cover
0.6.6 | cwat | kg m-2 | Cloud water
0.6.32 | cc | 1 | Fraction of cloud cover
0.7.6 | cape | J kg-1 | Convective available potential energy
0.7.7 | cin | J kg-1 | Convective inhibition
0.7.8 | hlcy | m2 s-2 | Storm-relative helicity
0.14.0 | tozne | DU | Total ozone
0.14.1 | o3 | kg kg-1 | Ozone mass mixing ratio
0.19.0 | vis | m | Visibility
0.19.1 | al | % | Albedo
0.19.11 | tke | J kg-1 | Turbulent kinetic energy
2.0.0 | lsm | 1 | Land-sea mask
2.0.1 | sr | m | Surface roughness
2.0.2 | st | K | Soil temperature
2.0.4 | veg | % | Vegetation
2.0.5 | watr | kg m-2 | Water runoff
2.0.25 | vsw | m3 m-3 | Volumetric soil moisture
2.3.18 | sot | K | Soil temperature
10.0.3 | swh | m | Significant height of wind waves and swell
10.0.4 | wvdir | degree | Direction of wind waves
10.0.5 | shww | m | Significant height of wind waves
10.0.6 | mpww | s | Mean period of wind waves
10.0.7 | swdir | degree | Direction of swell
10.0.8 | swell | m | Significant height of swell
10.0.9 | swper | s | Mean period of swell
10.0.10 | dirpw | degree | Primary wave direction
10.0.11 | perpw | s | Primary wave mean period
10.0.14 | mwd | degree | Mean wave direction
10.0.15 | mwp | s | Mean wave period
10.0.28 | mp2 | s | Mean zero-crossing wave period
10.0.34 | pp1d | s | Peak wave period
10.1.2 | ucurr | m s-1 | U component of current
10.1.3 | vcurr | m s-1 | V component of current
10.2.0 | ci | 1 | Sea ice area fraction
10.2.1 | sithick | m | Sea ice thickness
10.3.0 | sst | K | Sea surface temperature
10.3.1 | zos | m | Sea surface height
`);

export const NCEP_2 = parameterTable(`
0.1.192 | crain | 1 | Categorical rain
0.1.193 | cfrzr | 1 | Categorical freezing rain
0.1.194 | cicep | 1 | Categorical ice pellets
0.1.195 | csnow | 1 | Categorical snow
0.1.196 | cprat | kg m-2 s-1 | Convective precipitation rate
0.1.200 | pevpr | W m-2 | Potential evaporation rate
0.2.192 | vwsh | s-1 | Vertical speed shear
0.2.194 | ustm | m s-1 | U component of storm motion
0.2.195 | vstm | m s-1 | V component of storm motion
0.2.197 | fricv | m s-1 | Friction velocity
0.3.192 | mslet | Pa | Mean sea level pressure, by the Eta model's reduction
0.3.193 | 5wavh | gpm | Five-wave geopotential height
0.3.196 | hpbl | m | Boundary layer height
0.3.198 | mslma | Pa | Mean sea level pressure, by the MAPS reduction
0.4.192 | dswrf | W m-2 | Downward short-wave flux
0.4.193 | uswrf | W m-2 | Upward short-wave flux
0.5.192 | dlwrf | W m-2 | Downward long-wave flux
0.5.193 | ulwrf | W m-2 | Upward long-wave flux
0.7.192 | lftx | K | Surface lifted index
0.7.193 | 4lftx | K | Best lifted index of four layers
0.14.192 | o3mr | kg kg-1 | Ozone mixing ratio
0.16.195 | refd | dB | Radar reflectivity
0.16.196 | refc | dB | Composite radar reflectivity
2.0.192 | soilw | 1 | Volumetric soil moisture
2.0.193 | gflux | W m-2 | Ground heat flux
`);

export const ECMWF_2 = parameterTable(`
0.1.51 | tcw | kg m-2 | Total column water
0.1.193 | tp | m | Total precipitation
0.1.198 | sf | m | Snowfall, as water
0.6.192 | tcc | 1 | Total cloud cover
2.0.201 | ro | m | Runoff
`);
