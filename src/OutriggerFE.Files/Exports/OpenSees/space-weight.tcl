# One end of a leaning column. It moves with its floor, and cannot sink.
proc leaning_end {x y floor} {
    node [incr ::tag] $x $y [lindex $::levels $floor]
    if {$floor} {
        rigidDiaphragm 3 $floor $::tag
        fix $::tag 0 0 1 1 1 0
    } else {
        fix $::tag 1 1 1 1 1 1
    }
    return $::tag
}

# P-delta. Each leaning column is a corotational truss with a stress of -1, so that its area is its load.
proc add_weight {} {
    uniaxialMaterial Elastic 1 1
    uniaxialMaterial InitStrainMaterial 2 1 -1
    foreach column $::leaning_columns {
        lassign $column storey x y weight
        set ends [list [leaning_end $x $y [expr {$storey - 1}]] [leaning_end $x $y $storey]]
        element corotTruss [incr ::tag] {*}$ends [expr {$::p_delta * $weight}] 2
    }
}
