# An invented tower of 24 storeys, read from an ETABS text file: a concrete core, eight columns, and four steel
# trusses that were drawn under the roof and put in the group OUTRIGGER.
#
#   outriggerfe compare models/etabs-tower.yaml
name: Tower from an ETABS file
units: kN-m
tower: {import: etabs-tower.e2k}
outriggers:
  - {at: free, group: OUTRIGGER}
loads:
  wind: {pattern: WX}
