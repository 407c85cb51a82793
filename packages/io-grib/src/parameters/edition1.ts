import { parameterTable } from "./table";

/** Code table 2 of GRIB 1. */
export const WMO_1 = parameterTable(`
1 | pres | Pa | Pressure
1 surface | sp | Pa | Surface pressure
2 | msl | Pa | Mean sea level pressure
4 | pv | K m2 kg-1 s-1 | Potential vorticity
6 | z | m2 s-2 | Geopotential
7 | gh | gpm | Geopotential height
8 | h | m | Geometric height
11 | t | K | Temperature
11 2m | 2t | K | Temperature at 2 m
13 | pt | K | Potential temperature
15 | tmax | K | Maximum temperature
16 | tmin | K | Minimum temperature
17 | dpt | K | Dew point
17 2m | 2d | K | Dew point at 2 m
20 | vis | m | Visibility
31 | wdir | degree | Wind direction
32 | ws | m s-1 | Wind speed
33 | u | m s-1 | U component of wind
33 10m | 10u | m s-1 | U component of wind at 10 m
34 | v | m s-1 | V component of wind
34 10m | 10v | m s-1 | V component of wind at 10 m
35 | strf | m2 s-1 | Stream function
36 | vp | m2 s-1 | Velocity potential
39 | w | Pa s-1 | Vertical velocity
41 | absv | s-1 | Absolute vorticity
43 | vo | s-1 | Relative vorticity
44 | d | s-1 | Divergence
49 | ucurr | m s-1 | U component of current
50 | vcurr | m s-1 | V component of current
51 | q | kg kg-1 | Specific humidity
52 | r | % | Relative humidity
54 | pwat | kg m-2 | Precipitable water
57 | e | kg m-2 | Evaporation
59 | prate | kg m-2 s-1 | Precipitation rate
61 | tp | kg m-2 | Total precipitation
62 | lsp | kg m-2 | Large-scale precipitation
63 | acpcp | kg m-2 | Convective precipitation
65 | sf | kg m-2 | Water equivalent of accumulated snow
66 | sde | m | Snow depth
71 | tcc | % | Total cloud cover
73 | lcc | % | Low cloud cover
74 | mcc | % | Medium cloud cover
75 | hcc | % | High cloud cover
80 | wtmp | K | Water temperature
81 | lsm | 1 | Land-sea mask
84 | al | % | Albedo
85 | st | K | Soil temperature
86 | sm | kg m-2 | Soil moisture
88 | s | kg kg-1 | Salinity
91 | icec | 1 | Ice cover
100 | swh | m | Significant height of wind waves and swell
101 | mdww | degree | Direction of wind waves
102 | shww | m | Significant height of wind waves
103 | mpww | s | Mean period of wind waves
104 | swdir | degree | Direction of swell
105 | swell | m | Significant height of swell
106 | swper | s | Mean period of swell
`);

/** ECMWF's own tables, as table.code: those of ERA5 and of its forecasts. */
export const ECMWF_1 = parameterTable(`
128.1 | strf | m2 s-1 | Stream function
128.2 | vp | m2 s-1 | Velocity potential
128.3 | pt | K | Potential temperature
128.8 | sro | m | Surface runoff
128.9 | ssro | m | Sub-surface runoff
128.10 | ws | m s-1 | Wind speed
128.26 | cl | 1 | Lake cover
128.31 | ci | 1 | Sea ice area fraction
128.32 | asn | 1 | Snow albedo
128.33 | rsn | kg m-3 | Snow density
128.34 | sst | K | Sea surface temperature
128.39 | swvl1 | m3 m-3 | Soil water in layer 1
128.40 | swvl2 | m3 m-3 | Soil water in layer 2
128.41 | swvl3 | m3 m-3 | Soil water in layer 3
128.42 | swvl4 | m3 m-3 | Soil water in layer 4
128.43 | slt | 1 | Soil type
128.44 | es | m | Snow evaporation, as water
128.45 | smlt | m | Snowmelt, as water
128.49 | 10fg | m s-1 | Strongest gust at 10 m
128.51 | mx2t24 | K | Highest temperature at 2 m in 24 hours
128.52 | mn2t24 | K | Lowest temperature at 2 m in 24 hours
128.54 | pres | Pa | Pressure
128.59 | cape | J kg-1 | Convective available potential energy
128.60 | pv | K m2 kg-1 s-1 | Potential vorticity
128.66 | lai_lv | m2 m-2 | Leaf area index of low vegetation
128.67 | lai_hv | m2 m-2 | Leaf area index of high vegetation
128.75 | crwc | kg kg-1 | Specific rain water content
128.76 | cswc | kg kg-1 | Specific snow water content
128.78 | tclw | kg m-2 | Total column cloud liquid water
128.79 | tciw | kg m-2 | Total column cloud ice
128.121 | mx2t6 | K | Highest temperature at 2 m in 6 hours
128.122 | mn2t6 | K | Lowest temperature at 2 m in 6 hours
128.129 | z | m2 s-2 | Geopotential
128.130 | t | K | Temperature
128.131 | u | m s-1 | U component of wind
128.132 | v | m s-1 | V component of wind
128.133 | q | kg kg-1 | Specific humidity
128.134 | sp | Pa | Surface pressure
128.135 | w | Pa s-1 | Vertical velocity
128.136 | tcw | kg m-2 | Total column water
128.137 | tcwv | kg m-2 | Total column water vapour
128.138 | vo | s-1 | Relative vorticity
128.139 | stl1 | K | Soil temperature in layer 1
128.141 | sd | m | Snow depth, as water
128.142 | lsp | m | Large-scale precipitation
128.143 | cp | m | Convective precipitation
128.144 | sf | m | Snowfall, as water
128.146 | sshf | J m-2 | Surface sensible heat flux
128.147 | slhf | J m-2 | Surface latent heat flux
128.151 | msl | Pa | Mean sea level pressure
128.152 | lnsp | 1 | Logarithm of surface pressure
128.155 | d | s-1 | Divergence
128.156 | gh | gpm | Geopotential height
128.157 | r | % | Relative humidity
128.159 | blh | m | Boundary layer height
128.164 | tcc | 1 | Total cloud cover
128.165 | 10u | m s-1 | U component of wind at 10 m
128.166 | 10v | m s-1 | V component of wind at 10 m
128.167 | 2t | K | Temperature at 2 m
128.168 | 2d | K | Dew point at 2 m
128.169 | ssrd | J m-2 | Downward solar radiation at the surface
128.170 | stl2 | K | Soil temperature in layer 2
128.172 | lsm | 1 | Land-sea mask
128.175 | strd | J m-2 | Downward thermal radiation at the surface
128.176 | ssr | J m-2 | Net solar radiation at the surface
128.177 | str | J m-2 | Net thermal radiation at the surface
128.178 | tsr | J m-2 | Net solar radiation at the top
128.179 | ttr | J m-2 | Net thermal radiation at the top
128.180 | ewss | N m-2 s | Eastward turbulent surface stress
128.181 | nsss | N m-2 s | Northward turbulent surface stress
128.182 | e | m | Evaporation, as water
128.183 | stl3 | K | Soil temperature in layer 3
128.186 | lcc | 1 | Low cloud cover
128.187 | mcc | 1 | Medium cloud cover
128.188 | hcc | 1 | High cloud cover
128.189 | sund | s | Sunshine duration
128.201 | mx2t | K | Highest temperature at 2 m
128.202 | mn2t | K | Lowest temperature at 2 m
128.203 | o3 | kg kg-1 | Ozone mass mixing ratio
128.205 | ro | m | Runoff
128.206 | tco3 | kg m-2 | Total column ozone
128.207 | 10si | m s-1 | Wind speed at 10 m
128.212 | tisr | J m-2 | Incident solar radiation at the top
128.228 | tp | m | Total precipitation
128.235 | skt | K | Skin temperature
128.236 | stl4 | K | Soil temperature in layer 4
128.238 | tsn | K | Temperature of the snow layer
128.243 | fal | 1 | Forecast albedo
128.246 | clwc | kg kg-1 | Specific cloud liquid water content
128.247 | ciwc | kg kg-1 | Specific cloud ice water content
128.248 | cc | 1 | Fraction of cloud cover
140.218 | hmax | m | Greatest individual wave height
140.219 | wmb | m | Model bathymetry
140.220 | mp1 | s | Mean wave period from the first moment
140.221 | mp2 | s | Mean zero-crossing wave period
140.229 | swh | m | Significant height of wind waves and swell
140.230 | mwd | degree | Mean wave direction
140.231 | pp1d | s | Peak wave period
140.232 | mwp | s | Mean wave period
140.234 | shww | m | Significant height of wind waves
140.235 | mdww | degree | Mean direction of wind waves
140.236 | mpww | s | Mean period of wind waves
140.237 | shts | m | Significant height of total swell
140.238 | mdts | degree | Mean direction of total swell
140.239 | mpts | s | Mean period of total swell
140.245 | wind | m s-1 | Wind speed at 10 m
140.249 | dwi | degree | Wind direction at 10 m
140.251 | 2dfd | m2 s radian-1 | Two-dimensional wave spectrum
171.129 | za | m2 s-2 | Geopotential anomaly
171.130 | ta | K | Temperature anomaly
171.151 | msla | Pa | Mean sea level pressure anomaly
171.167 | 2ta | K | Temperature anomaly at 2 m
172.228 | tprate | m s-1 | Mean total precipitation rate
228.29 | i10fg | m s-1 | Instantaneous gust at 10 m
228.246 | 100u | m s-1 | U component of wind at 100 m
228.247 | 100v | m s-1 | V component of wind at 100 m
228.251 | pev | m | Potential evaporation
235.40 | mtnlwrf | W m-2 | Mean net long-wave flux at the top
235.55 | mtpr | kg m-2 s-1 | Mean total precipitation rate
`);
