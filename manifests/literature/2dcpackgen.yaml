# yaml-language-server: $schema=../../schemas/manifest.schema.json
cutbed: 1
name: 2dcpackgen
description: >
  The 16 shapes of items of 2DCPackGen (Silva, Oliveira and Wäscher, 2014), from the generator's
  source in Oscar-Oliveira/OR-Datasets: each side follows one of four beta distributions. That
  generator leaves the plate, the ranges and the counts to its user, so they and the labels are our
  choice. Here each whole side takes an equal part of the distribution's interval. This test bed has
  the design, not the published instances.
design_source: Silva, Oliveira and Wäscher (2014)
seed: 2014
instances: 10
rng: philox
rotation: false
guillotine: false
design:
  shape: 300x300
  item_types: 20
  item_sides:
    short-short: 25..100 beta 2:5 x 25..100 beta 2:5
    short-long: 25..100 beta 2:5 x 25..100 beta 5:2
    short-middle: 25..100 beta 2:5 x 25..100 beta 2:2
    short-ends: 25..100 beta 2:5 x 25..100 beta 0.5:0.5
    long-short: 25..100 beta 5:2 x 25..100 beta 2:5
    long-long: 25..100 beta 5:2 x 25..100 beta 5:2
    long-middle: 25..100 beta 5:2 x 25..100 beta 2:2
    long-ends: 25..100 beta 5:2 x 25..100 beta 0.5:0.5
    middle-short: 25..100 beta 2:2 x 25..100 beta 2:5
    middle-long: 25..100 beta 2:2 x 25..100 beta 5:2
    middle-middle: 25..100 beta 2:2 x 25..100 beta 2:2
    middle-ends: 25..100 beta 2:2 x 25..100 beta 0.5:0.5
    ends-short: 25..100 beta 0.5:0.5 x 25..100 beta 2:5
    ends-long: 25..100 beta 0.5:0.5 x 25..100 beta 5:2
    ends-middle: 25..100 beta 0.5:0.5 x 25..100 beta 2:2
    ends-ends: 25..100 beta 0.5:0.5 x 25..100 beta 0.5:0.5
