# A plane model with x along the load and y up. Node n is the core at floor n. E = G = 1, so sections are rigidities.

proc new_node {x y fixity} {
    node [incr ::tag] $x $y
    if {1 in $fixity} {fix $::tag {*}$fixity}
    return $::tag
}

# Its axial stiffness carries nothing, and only holds an arm's tip.
proc beam {i j ei ga} {
    if {$ga} {
        element ElasticTimoshenkoBeam [incr ::tag] $i $j 1 1 $ei $ei $ga 1
    } else {
        element elasticBeamColumn [incr ::tag] $i $j $ei 1 $ei 1
    }
}

proc spring {i j direction stiffness} {
    uniaxialMaterial Elastic [incr ::tag] $stiffness
    element zeroLength $::tag $i $j -mat $::tag -dir $direction
}

# A storey's value, in the zone that these outriggers put it in.
proc zoned {table storey floors} {
    set zone 0
    if {[llength $table] > 1} {foreach floor $floors {incr zone [expr {$floor < $storey}]}}
    return [lindex $table $zone $storey-1]
}

proc build_core {floors} {
    global levels core_ei core_ga frame_ga masses footings
    set roof [expr {[llength $levels] - 1}]
    node 0 0 0
    fix 0 1 1 [expr {![lindex $footings 0]}]
    if {[lindex $footings 0]} {spring [new_node 0 0 {1 1 1}] 0 3 [lindex $footings 0]}
    set racks [lindex $frame_ga 0 0]
    if {$racks} {set frame [new_node 1 0 {1 1 1}]}
    set half 0
    for {set storey 1} {$storey <= $roof} {incr storey} {
        set y [lindex $levels $storey]
        set h [expr {$y - [lindex $levels $storey-1]}]
        node $storey 0 $y
        fix $storey 0 1 0
        beam [expr {$storey - 1}] $storey [zoned $core_ei $storey $floors] [zoned $core_ga $storey $floors]
        set below $half
        set half [expr {[zoned $masses $storey $floors] * $h / 2.0}]
        if {$storey > 1} {mass [expr {$storey - 1}] [expr {$below + $half}] 0 0}
        if {$racks} {
            # The racking frame is a column whose ends cannot turn: 12 EI/h^3 = GA/h.
            set head [new_node 1 $y {0 1 1}]
            equalDOF $storey $head 1
            beam $frame $head [expr {[zoned $frame_ga $storey $floors] * $h * $h / 12.0}] 0
            set frame $head
        }
    }
    mass $roof $half 0 0
  foreach m $::floor_masses {mass [incr floor] $m 0 0}
}

# One side's row of columns, turned into the plane.
proc new_row {x y fixity} {
    lassign $::row count spacing
    for {set k 0} {$k < $count} {incr k} {lappend nodes [new_node [expr {$x + $k * $spacing}] $y $fixity]}
    return $nodes
}

proc footing_row {x} {
    set stiffness [expr {[lindex $::footings 1] / double([lindex $::row 0])}]
    set nodes [new_row $x 0 [list 1 [expr {!$stiffness}] 1]]
    if {$stiffness} {foreach foot $nodes ground [new_row $x 0 {1 1 1}] {spring $ground $foot 2 $stiffness}}
    return $nodes
}

# The arm, the belt and the columns down to the row below. Returns the columns' heads.
proc build_outrigger {outrigger floor x feet under floors} {
    global levels columns_ea
    lassign $outrigger - ei ga length belt
    set count [lindex $::row 0]
    set y [lindex $levels $floor]
    set stretch 0
    for {set storey [expr {$under + 1}]} {$storey <= $floor} {incr storey} {
        set h [expr {[lindex $levels $storey] - [lindex $levels $storey-1]}]
        set stretch [expr {$stretch + $h / double([zoned $columns_ea $storey $floors])}]
    }
    set tip [new_node $x $y {}]
    set root [expr {$ei ? [new_node [expr {$x > 0 ? $x - $length : $x + $length}] $y {}] : $tip}]
    rigidLink beam $floor $root
    if {$ei} {beam $root $tip $ei $ga}
    set heads [expr {$count == 1 ? $tip : [new_row $x $y [list 1 0 [expr {!$belt}]]]}]
    for {set k 0} {$k < $count} {incr k} {
        set head [lindex $heads $k]
        element truss [incr ::tag] [lindex $feet $k] $head [expr {($y - [lindex $levels $under]) / $stretch / $count}] 1
        if {$belt && $k} {beam [lindex $heads $k-1] $head $belt 0}
        if {$count == 1 || $belt && abs(2 * $k - $count + 1) > 1} continue
        if {$ei} {
            equalDOF $tip $head 2
        } else {
            # Constraints cannot be chained, so a rigid arm holds its belt by a hanger 1e7 times as stiff as the columns.
            set end [new_node $x [expr {$y + 1}] {1 0 1}]
            equalDOF $head $end 2
            element truss [incr ::tag] $tip $end [expr {1e7 / $stretch}] 1
        }
    }
    return $heads
}

proc build {floors} {
    global outriggers distance shares_columns levels
    wipe
    model basic -ndm 2 -ndf 3
    geomTransf Linear 1
    uniaxialMaterial Elastic 1 1
    set ::tag 2000
    build_core $floors
    set placed {}
    foreach outrigger $outriggers floor $floors {
        if {[lindex $outrigger 0]} {
            spring [new_node 0 [lindex $levels $floor] {1 1 1}] $floor 3 [lindex $outrigger 0]
        } else {
            lappend placed [list $floor $outrigger]
        }
    }
    foreach x [list [expr {-$distance / 2.0}] [expr {$distance / 2.0}]] {
        set under 0
        foreach entry [lsort -integer -index 0 $placed] {
            lassign $entry floor outrigger
            if {!$under} {set feet [footing_row $x]}
            set feet [build_outrigger $outrigger $floor $x $feet $under $floors]
            if {$shares_columns} {set under $floor}
        }
    }
    return {BandSPD Transformation 1}
}

proc sways {values wanted are_all} {return $values}

proc push {floor force} {load $floor $force 0 0}

proc sway_of {floor} {return [nodeDisp $floor 1]}
