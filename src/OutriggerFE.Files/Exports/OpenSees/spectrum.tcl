# The eigenvalues of all the modes. A large model needs ARPACK, which cannot find the highest nine.
proc eigenvalues {every} {
    set is_small [expr {[systemSize] <= 500 || $every < 24}]
    return [expr {$is_small ? [eigen -fullGenLapack $every] : [eigen [expr {$every - 9}]]}]
}

# Their circular frequencies. Where two are equal, as in a square plan, OpenSees mixes the modes and they are not
# orthogonal. So the mass across the load is then raised by 1e-5, which parts them and leaves those along it alone.
proc all_modes {every} {
    set values [eigenvalues $every]
    foreach lower [lrange $values 0 end-1] higher [lrange $values 1 end] {
        if {$higher > (1 + 1e-7) * $lower} continue
        foreach node [getNodeTags] {
            set masses [lmap dof {1 2 3 4 5 6} {nodeMass $node $dof}]
            lset masses 2-$::along [expr {(1 + 1e-5) * [lindex $masses 2-$::along]}]
            mass $node {*}$masses
        }
        set values [eigenvalues $every]
        break
    }
    modalProperties
    return [lmap value $values {expr {sqrt($value)}}]
}

# Der Kiureghian's correlation of each pair of modes, for equal damping. SRSS has none.
proc correlations {omegas z is_cqc} {
    lmap a $omegas {
        lmap b $omegas {
            set r [expr {$b / $a}]
            if {!$is_cqc || !$z} {
                expr {abs($r - 1) < 1e-8}
            } else {
                expr {8 * $z**2 * (1 + $r) * $r**1.5 / ((1 - $r**2)**2 + 4 * $z**2 * $r * (1 + $r)**2)}
            }
        }
    }
}

proc combine {peaks rho} {
    set sum 0
    foreach a $peaks row $rho {foreach b $peaks share $row {set sum [expr {$sum + $share * $a * $b}]}}
    return [expr {sqrt(max($sum, 0))}]
}

# The roof's sway, the base shear and the largest storey drift, each combined from its own modal values.
proc respond {spectrum omegas} {
    global levels along
    lassign $spectrum scale damping is_cqc periods accelerations
    set roof [expr {[llength $levels] - 1}]
    foreach omega $omegas {
        set period [expr {2 * acos(-1) / $omega}]
        if {$period < [lindex $periods 0] || $period > [lindex $periods end]} {
            error "a mode has the period $period s, which is beyond the spectrum"
        }
        responseSpectrumAnalysis $along -Tn {*}$periods -Sa {*}$accelerations -mode [incr mode]
        set shear 0
        foreach node [getNodeTags] {
            set shear [expr {$shear + $omega**2 * [nodeMass $node $along] * [nodeDisp $node $along]}]
        }
        lappend shears $shear
        set below 0
        for {set storey 1} {$storey <= $roof} {incr storey} {
            set sway [sway_of $storey]
            lappend drifts($storey) [expr {($sway - $below) / ([lindex $levels $storey] - [lindex $levels $storey-1])}]
            set below $sway
        }
        lappend sways $sway
    }
    reset
    set rho [correlations $omegas $damping $is_cqc]
    set drift [tcl::mathfunc::max {*}[lmap storey [array names drifts] {combine $drifts($storey) $rho}]]
    return [lmap peak [list [combine $sways $rho] [combine $shears $rho] $drift] {expr {$scale * $peak}}]
}
