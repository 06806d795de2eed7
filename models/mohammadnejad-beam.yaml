# The beam of Mohammadnejad and Haji Kazemi, equation 1: a flexure-shear cantilever with two springs of constant
# stiffness, one at the roof. Only α and kH/EI decide the optimum, so the other numbers are merely believable.
# The paper does not state its springs. kH/EI = 0.175 is FITTED to its Table 1.
format: 1
name: Mohammadnejad's beam
units: kN-m

storeys: {count: 40, height: 4 m}
core: {EI: 2.0e10 kN*m^2}
frame: {alpha: 6}              # α = H √(GA/EI); 0 is pure bending
mass: 300 t/m

outriggers:
  - {at: free, spring: 2.1875e7 kN*m/rad}
  - {at: roof, spring: 2.1875e7 kN*m/rad}

loads:
  wind: {uniform: 100 kN/m}
