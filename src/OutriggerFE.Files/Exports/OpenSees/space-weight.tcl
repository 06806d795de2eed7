# One end of a leaning column. It moves with its floor, or with a joint of one that stretches, and cannot sink.
proc leaning_end {x y point floor} {
    node [incr ::tag] $x $y [lindex $::levels $floor]
    set joint [expr {$floor ? [joint $point $floor] : 0}]
    if {[dict exists $::leaders $joint]} {set joint [dict get $::leaders $joint]}
    if {!$floor} {
        fix $::tag 1 1 1 1 1 1
    } elseif {$joint ni [dict values $::leaders] && $joint != $floor} {
        equalDOF $joint $::tag 1 2
        fix $::tag 0 0 1 1 1 1
    } else {
        rigidDiaphragm 3 $joint $::tag
        fix $::tag 0 0 1 1 1 0
    }
    return $::tag
}

# P-delta. Each leaning column is a corotational truss with a stress of -1, so that its area is its load.
proc add_weight {} {
    uniaxialMaterial Elastic 1 1
    uniaxialMaterial InitStrainMaterial 2 1 -1
    foreach column $::leaning_columns {
        lassign $column storey x y weight foot head
        set ends [list [leaning_end $x $y $foot [expr {$storey - 1}]] [leaning_end $x $y $head $storey]]
        element corotTruss [incr ::tag] {*}$ends [expr {$::p_delta * $weight}] 2
    }
}
