# A space model with z up. Node n is the master of the diaphragm of floor n, where that floor is rigid.
# By point and floor, ::nodes has each joint's node. By node, ::places has its point and floor, ::masses its mass and
# rotary inertia, ::resisted the directions that its members resist, ::linked those that follow another node, and
# ::leaders that node.

# The node of a plan point on a floor. It is made when it is first needed.
proc joint {point floor} {
    set place [list $point $floor]
    if {![dict exists $::nodes $place]} {
        set tag [expr {$point == [lindex $::masters $floor] ? $floor : [incr ::tag]}]
        dict set ::nodes $place $tag
        dict set ::places $tag $place
        dict set ::resisted $tag 0
        dict set ::linked $tag 0
        lassign [lindex $::points $point] x y drop
        node $tag $x $y [expr {[lindex $::levels $floor] - $drop}]
    }
    return [dict get $::nodes $place]
}

proc has_joint {point floor} {return [dict exists $::nodes [list $point $floor]]}

proc floor_of {tag} {return [lindex [dict get $::places $tag] 1]}

proc flags {directions} {return [lmap bit {1 2 4 8 16 32} {expr {($directions & $bit) > 0}}]}

proc dofs_in {directions} {return [lmap i [lsearch -all [flags $directions] 1] {incr i}]}

proc mark {name nodes directions} {
    upvar $name marks
    foreach node $nodes {dict set marks $node [expr {[dict get $marks $node] | $directions}]}
}

proc push {floor force} {
    foreach {point dof share} [lindex $::means $floor] {
        load [joint $point $floor] {*}[lreplace {0 0 0 0 0 0} $dof-1 $dof-1 [expr {$share * $force}]]
    }
}

proc sway_of {floor} {
    set sum 0
    foreach {point dof share} [lindex $::means $floor] {
        set sum [expr {$sum + $share * [nodeDisp [joint $point $floor] $dof]}]
    }
    return $sum
}

# I and the shear area are for deflection across and along the depth. With no shear area it is rigid in shear.
proc beam {nodes e g area torsion i_across i_along shear_across shear_along x y z} {
    mark ::resisted $nodes 63
    geomTransf Linear [incr ::tag] $x $y $z
    if {$shear_along} {
        set properties [list $e $g $area $torsion $i_along $i_across $shear_across $shear_along]
        element ElasticTimoshenkoBeam $::tag {*}$nodes {*}$properties $::tag
    } else {
        element elasticBeamColumn $::tag {*}$nodes $area $e $g $torsion $i_along $i_across $::tag
    }
}

# Only the force-based element takes offsets and shear together. The arguments end with both I at its start, middle
# and end, its two offsets, and its depth. A hinge is an end with next to no I.
proc jointed_beam {nodes e g area torsion shear_across shear_along args} {
    mark ::resisted $nodes 63
    set shares [list [expr {$shear_across / $area}] [expr {$shear_along / $area}]]
    foreach {i_across i_along} [lrange $args 0 5] {
        section Elastic [incr ::tag] $e $area $i_across $i_along $g $torsion {*}$shares
        lappend sections $::tag
    }
    geomTransf Linear $::tag {*}[lrange $args 12 14] -jntOffset {*}[lrange $args 6 11]
    set weights [lmap sixths {1 4 1} {expr {$sixths / 6.0}}]
    element forceBeamColumn $::tag {*}$nodes $::tag "UserDefined 3 $sections 0 0.5 1 $weights"
}

proc bar {nodes e area directions} {
    mark ::resisted $nodes $directions
    uniaxialMaterial Elastic [incr ::tag] $e
    element truss $::tag {*}$nodes $area $::tag
}

# The drilling stiffness is integrated in full, as ours is, so that a coupling beam is held.
proc facet {nodes args} {
    if {[llength $nodes] == 3} {return [element ASDShellT3 $::tag {*}$nodes $::tag {*}$args]}
    element ASDShellQ4 $::tag {*}$nodes $::tag -drillingStab 1 {*}$args
}

# Unequal factors on the membrane take a second shell, a hundred times thinner and stiffer so that it hardly bends.
proc shell {nodes e poisson thickness directions along across shear bending args} {
    mark ::resisted $nodes $directions
    set is_isotropic [expr {$along == $across && $along == $shear}]
    set own [expr {$is_isotropic ? $along : 1e-7}]
    section ElasticMembranePlateSection [incr ::tag] [expr {$own * $e}] $poisson $thickness 0 [expr {$bending / $own}]
    facet $nodes
    if {$is_isotropic} return
    lassign [lmap factor [list $along $across $shear] {expr {100.0 * $factor * $e}}] e1 e2 e12
    set g [expr {$e12 / (2 + 2 * $poisson)}]
    set weak [expr {1e-7 * $g}]
    nDMaterial ElasticOrthotropic [incr ::tag] $e1 $e2 $e [expr {$poisson * sqrt($e1 / $e2)}] 0 0 $g $weak $weak
    section PlateFiber $::tag $::tag [expr {$thickness / 100.0}]
    facet $nodes -local {*}$args
}

# Adds a list of numbers to the one that a dictionary has under a key.
proc accumulate {name key values} {
    upvar $name totals
    if {[dict exists $totals $key]} {set values [lmap a $values b [dict get $totals $key] {expr {$a + $b}}]}
    dict set totals $key $values
}

proc add_part {part bottom} {
    lassign [lindex $::parts $part] members lumps
    foreach member $members {
        set joints [lassign $member section]
        set properties [lassign [lindex $::sections $section] kind]
        $kind [lmap {point floor} $joints {joint $point [expr {$bottom + $floor}]}] {*}$properties
    }
    foreach lump $lumps {
        set inertia [lassign $lump point floor]
        accumulate ::masses [joint $point [expr {$bottom + $floor}]] $inertia
    }
}

proc spring {from to dofs stiffness} {
    uniaxialMaterial Elastic [incr ::tag] $stiffness
    element zeroLength $::tag $from $to -mat {*}[lrepeat [llength $dofs] $::tag] -dir {*}$dofs
}

proc ground {tag dofs stiffness} {
    node [incr ::tag] {*}[nodeCoord $tag]
    fix $::tag 1 1 1 1 1 1
    spring $::tag $tag $dofs $stiffness
}

proc add_links {} {
    foreach link $::links {
        set slaves [lassign $link directions point floor]
        set master [joint $point $floor]
        mark ::resisted $master $directions
        foreach {point floor} $slaves {
            if {![has_joint $point $floor]} continue
            set slave [joint $point $floor]
            if {$directions == 63} {rigidLink beam $master $slave} else {rigidDiaphragm 3 $master $slave}
            mark ::linked $slave $directions
            dict set ::leaders $slave $master
        }
    }
    foreach equal $::equals {
        set pair [lmap {point floor} [lassign $equal directions] {joint $point $floor}]
        mark ::resisted $pair $directions
        mark ::linked [lindex $pair 1] $directions
        equalDOF {*}$pair {*}[dofs_in $directions]
    }
}

# A joint at the share s of an edge from a to b follows it by the energy k (u - (1 - s) a - s b)^2. That is three
# springs. OpenSees warns that they have a length, which does no harm.
proc add_edge {directions point floor args} {
    if {![has_joint $point $floor]} return
    set nodes [lmap {point floor} [list $point $floor {*}$args] {joint $point $floor}]
    set directions [expr {$directions & [dict get $::resisted [lindex $nodes 0]]}]
    if {!$directions} return
    lassign [lmap node $nodes {nodeCoord $node}] at start end
    lassign {0 0} near whole
    foreach u $at a $start b $end {
        lassign [list [expr {$near + ($u - $a) ** 2}] [expr {$whole + ($b - $a) ** 2}]] near whole
    }
    set s [expr {sqrt($near / $whole)}]
    lassign $nodes u a b
    spring $u $a [dofs_in $directions] [expr {1e13 * (1 - $s)}]
    spring $u $b [dofs_in $directions] [expr {1e13 * $s}]
    spring $a $b [dofs_in $directions] [expr {-1e13 * $s * (1 - $s)}]
}

# Fixes the supports, and the directions that no member resists. A weak spring holds a free joint of bars.
proc restrain {} {
    set supports {}
    foreach restraint $::restraints {dict set supports [lrange $restraint 0 1] [lindex $restraint 2]}
    dict for {tag place} $::places {
        set resisted [dict get $::resisted $tag]
        set linked [dict get $::linked $tag]
        set fixed [expr {63 & ~($resisted & $::active) & ~$linked}]
        if {[dict exists $supports $place]} {set fixed [expr {$fixed | [dict get $supports $place]}]}
        if {$fixed} {fix $tag {*}[flags $fixed]}
        if {$resisted < 8 && !(($linked | $fixed) & 1)} {ground $tag {1 2 3} 1}
    }
}

proc build {floors} {
    wipe
    model basic -ndm 3 -ndf 6
    lassign {} ::nodes ::places ::masses ::resisted ::linked ::leaders
    set ::tag 2000
    add_part 0 0
    foreach by_top $::outriggers depth $::depths top $floors {
        if {[lindex $by_top $top] < 0} {error "an outrigger cannot stand at floor $top"}
        add_part [lindex $by_top $top] [expr {$top - $depth}]
    }
    add_links
    foreach edge $::edges {add_edge {*}$edge}
    foreach row $::springs {
        lassign $row point floor dof stiffness
        if {[has_joint $point $floor]} {ground [joint $point $floor] $dof $stiffness}
    }
    restrain
    dict for {tag inertia} $::masses {
        lassign $inertia m rotary
        mass $tag $m $m 0 0 0 $rotary
    }

    # The transformation method cannot follow a chain of constraints.
    set stretches [expr {-1 in $::masters}]
    set has_chains [llength $::equals]
    foreach master [dict values $::leaders] {if {[dict get $::linked $master]} {set has_chains 1}}
    set handler [expr {$has_chains ? {Penalty 1e16 1e16} : {Transformation}}]
    return [list [expr {$stretches || $has_chains || [llength $::edges] ? "UmfPack" : "ProfileSPD"}] $handler 3]
}

# Splits a mode's kinetic energy between x and y, at each floor's centre of mass, and twist about it.
# Gives whether the load's direction leads, that direction's share, and the effective mass along it.
proc measure {number} {
    lassign {0.0 0.0 0.0 0.0 {}} total sway across momentum floors
    dict for {tag inertia} $::masses {
        lassign $inertia m rotary
        lassign [nodeEigenvector $tag $number] x y - - - turn
        set total [expr {$total + $m * ($x * $x + $y * $y) + $rotary * $turn * $turn}]
        accumulate floors [floor_of $tag] [list $m [expr {$m * $x}] [expr {$m * $y}]]
    }
    foreach floor [dict values $floors] {
        if {![lindex $floor 0]} continue
        set sway [expr {$sway + [lindex $floor $::along] ** 2 / [lindex $floor 0]}]
        set across [expr {$across + [lindex $floor 3-$::along] ** 2 / [lindex $floor 0]}]
        set momentum [expr {$momentum + [lindex $floor $::along]}]
    }
    set leads [expr {$sway > max($across, $total - $sway - $across)}]
    return [list $leads [expr {$sway / $total}] [expr {$momentum ** 2 / $total}]]
}

# The eigenvalues of the modes along the load; none if more modes are needed. If they are coupled, only that with the
# most effective mass. Where x and y have one frequency the solver may mix them, which is no coupling.
proc sways {values wanted are_all} {
    lassign {{} 0 -1} leading is_coupled most
    foreach value $values {
        lassign [measure [incr number]] leads purity effective_mass
        if {$effective_mass > $most} {lassign [list $effective_mass $value] most heaviest}
        if {!$leads || [llength $leading] == $wanted} continue
        lappend leading $value
        set equals [tcl::mathop::+ {*}[lmap other $values {expr {abs($other / $value - 1) < 1e-6}}]]
        if {$equals == 1 && $purity < 0.999} {set is_coupled 1}
    }
    if {[llength $leading] < $wanted && !$are_all} {return {}}
    return [expr {$is_coupled || ![llength $leading] ? [list $heaviest] : $leading}]
}
