# P-delta. A leaning column in each storey carries the weight above it: a corotational truss with a stress of -1.
proc add_weight {} {
    set stress [incr ::tag]
    uniaxialMaterial InitStrainMaterial $stress 1 -1
    set weight 0
    for {set storey [expr {[llength $::levels] - 1}]} {$storey > 0} {incr storey -1} {
        set weight [expr {$weight + $::p_delta * 9.80665 * [nodeMass $storey 1]}]
        if {$weight} {element corotTruss [incr ::tag] [expr {$storey - 1}] $storey $weight $stress}
    }
}
