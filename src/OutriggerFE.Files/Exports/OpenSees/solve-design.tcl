proc static_sway {forces} {
    pattern Plain 1 1 {}
    foreach force $forces {push [incr floor] $force}
    analyze 1
    set sway [sway_of $floor]
    remove loadPattern 1
    reset
    return $sway
}

# The roof's sway under each load, then the lowest frequencies along the load. None if the building buckles.
proc solve {floors wanted} {
    global floor_forces spectra load_names p_delta levels heading
    lassign [build $floors] solver handler modes_per_sway
    if {$p_delta} add_weight
    constraints {*}$handler
    numberer RCM
    # One step on the tangent is linear P-delta. The band solver fails unless the stiffness is positive definite; with
    # the sparse one, buckling shows as a negative eigenvalue.
    system [expr {$solver eq "UmfPack" ? $solver : "BandSPD"}]
    algorithm Linear
    integrator LoadControl 1
    analysis Static
    timeSeries Constant 1
    if {[analyze 1] || ($solver eq "UmfPack" && [eigen 1] < 0)} {
        if {$heading ne ""} return
        error "the building buckles under its weight"
    }
    set omegas {}
    set results {}
    foreach name $load_names forces $floor_forces spectrum $spectra {
        if {![llength $spectrum]} {
            lappend results [static_sway $forces]
            continue
        }
        if {![llength $omegas]} {set omegas [all_modes [expr {min($::mode_count, 3 * [llength $levels] + 6)}]]}
        lassign [respond $spectrum $omegas] sway shear drift
        lappend results $sway
        if {$heading eq ""} {puts stdout "Base shear, $name (N): $shear\nStorey drift, $name (m/m): $drift"}
    }
    return [concat $results [frequencies $wanted $modes_per_sway]]
}
