# The set-up with which NOAA's Climate Prediction Center forecasts weeks 3 and 4: 94 states from seven daily fields.
#
#   climodes lim train reanalysis/ --config lim-operational.yaml --out operational
#   climodes lim validate reanalysis/ --config lim-operational.yaml --full-variance --out skill
#   climodes lim forecast operational/model.nc latest/ --full-variance --out today
#
# The files are joined along time and merged by variable. Set each `var` to the name that your files use.
# The lag, the grid spacings and the boxes of the stratosphere, the stream function and North America are a starting
# point: check them with lim validate.
variables:
  h10: { var: hgt, level: 10, lat: [20, 90], regrid: 5 }
  h100: { var: hgt, level: 100, lat: [20, 90], regrid: 5 }
  h500: { var: hgt, level: 500, lat: [20, 90], regrid: 5 }
  sf750: { var: strm, level: 750, lat: [20, 90], regrid: 5 }
  slp: { var: prmsl, lat: [20, 90], regrid: 5 }
  heating: { var: colIrr, lat: [-20, 20], regrid: 5 }
  t2m: { var: t2m, lat: [20, 75], lon: [190, 305], regrid: 2.5, mask: land }
modes:
  h10+h100: 12
  h500: 16
  sf750: 15
  slp: 23
  heating: 23
  t2m: 5
climatology: 1991/2020
runningMean: 7
tau: 5
monthly: true
