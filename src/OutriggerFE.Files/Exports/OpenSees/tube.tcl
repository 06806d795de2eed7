# A space model with x along the load and z up. Node n is the core at floor n, and the master of its diaphragm.

proc column_node {floor k} {return [expr {2000 + 1000 * $floor + $k % [llength $::plan]}]}

# A Timoshenko beam. The depth is a unit vector; the first three transformations serve all beams without rigid ends.
proc beam {i j section depth {rigid_i 0} {rigid_j 0}} {
    lassign $::material e g
    lassign $section area torsion across along shear_across shear_along
    if {!$rigid_i && !$rigid_j} {
        set transformation [expr {[lsearch $depth 1] + 1}]
        element ElasticTimoshenkoBeam [incr ::tag] $i $j $e $g $area $torsion $along $across $shear_across $shear_along $transformation
        return
    }

    # Only the force-based element takes both offsets and shear. The ends still stretch and twist, so A and J are scaled.
    set length [distance $i $j]
    foreach a [nodeCoord $i] b [nodeCoord $j] {
        lappend offset_i [expr {($b - $a) * $rigid_i / $length}]
        lappend offset_j [expr {($a - $b) * $rigid_j / $length}]
    }
    set clear [expr {1 - ($rigid_i + $rigid_j) / $length}]
    set area [expr {$area * $clear}]
    geomTransf Linear [incr ::tag] {*}$depth -jntOffset {*}$offset_i {*}$offset_j
    section Elastic $::tag $e $area $across $along $g [expr {$torsion * $clear}] [expr {$shear_across / $area}] [expr {$shear_along / $area}]
    element forceBeamColumn $::tag $i $j $::tag Lobatto $::tag 3
}

proc distance {i j} {
    set sum 0
    foreach a [nodeCoord $i] b [nodeCoord $j] {set sum [expr {$sum + ($b - $a) ** 2}]}
    return [expr {sqrt($sum)}]
}

proc build_storey {floor} {
    global plan levels rigid_ends
    set z [lindex $levels $floor]
    node $floor 0 0 $z
    set nodes {}
    foreach column $plan {
        lappend nodes [column_node $floor [llength $nodes]]
        node [lindex $nodes end] {*}[lrange $column 0 1] $z
    }
    if {!$floor} {
        foreach tag [concat 0 $nodes] {fix $tag 1 1 1 1 1 1}
        return
    }
    rigidDiaphragm 3 $floor {*}$nodes
    set below [expr {$floor - 1}]
    beam $below $floor [lindex $::core_sections $below] {1 0 0}
    lassign [lindex $rigid_ends $below] head plain corner
    set foot [expr {$below ? [lindex $rigid_ends $below-1 0] : 0}]
    set k 0
    foreach column $plan next [concat [lrange $plan 1 end] [lrange $plan 0 0]] {
        set depth [expr {[lindex $column 2] ? {1 0 0} : {0 1 0}}]
        beam [column_node $below $k] [column_node $floor $k] [lindex $::column_sections $below] $depth $foot $head
        set in_flange [expr {[lindex $column 0] == [lindex $next 0]}]
        set ends [lmap end [list $column $next] {expr {$in_flange && [lindex $end 2] ? $corner : $plain}}]
        beam [column_node $floor $k] [column_node $floor [incr k]] [lindex $::beam_sections $below] {0 0 1} {*}$ends
    }
}

# Two crossed bars. Returns their mass.
proc cross {low_a high_a low_b high_b area} {
    element truss [incr ::tag] $low_a $high_b $area 1
    element truss [incr ::tag] $low_b $high_a $area 1
    return [expr {2 * [lindex $::material 2] * $area * [distance $low_a $high_b]}]
}

proc build_truss {bottom top arm belt} {
    set mass 0
    for {set k 0} {$belt && $k < [llength $::plan]} {incr k} {
        set next [expr {$k + 1}]
        set mass [expr {$mass + [cross [column_node $bottom $k] [column_node $top $k] [column_node $bottom $next] [column_node $top $next] $belt]}]
    }
    foreach place [expr {$arm ? $::arms : {}}] {
        lassign $place x y k
        set corners [lmap floor [list $bottom $top] {
            node [incr ::tag] $x $y [lindex $::levels $floor]
            if {$floor} {rigidLink beam $floor $::tag} else {fix $::tag 1 1 1 1 1 1}
            set ::tag
        }]
        set mass [expr {$mass + [cross {*}$corners [column_node $bottom $k] [column_node $top $k] $arm]}]
    }
    return $mass
}

proc build {floors} {
    global levels masses outriggers gyration floor_masses
    wipe
    model basic -ndm 3 -ndf 6
    geomTransf Linear 1 1 0 0
    geomTransf Linear 2 0 1 0
    geomTransf Linear 3 0 0 1
    uniaxialMaterial Elastic 1 [lindex $::material 0]
    set ::tag 2000000
    for {set floor 0} {$floor < [llength $levels]} {incr floor} {build_storey $floor}
    set floor_masses [concat 0 $masses]
    foreach outrigger $outriggers top $floors {
        lassign $outrigger deep arm belt
        set bottom [expr {$top - $deep}]
        set half [expr {[build_truss $bottom $top $arm $belt] / 2}]
        foreach floor [list $bottom $top] {lset floor_masses $floor [expr {[lindex $floor_masses $floor] + $half}]}
    }
    for {set floor 1} {$floor < [llength $levels]} {incr floor} {
        set m [lindex $floor_masses $floor]
        mass $floor $m $m 0 0 0 [expr {$m * $gyration}]
    }
    return {ProfileSPD {0 0 0 0 0} 3}
}

# By the roof's motion. Where x and y have one frequency the solver may mix them, and then one of the two passes.
proc sways_in_x {mode} {
    lassign [nodeEigenvector [expr {[llength $::levels] - 1}] $mode] x y - - - turn
    return [expr {$x * $x > $y * $y + $::gyration * $turn * $turn}]
}
