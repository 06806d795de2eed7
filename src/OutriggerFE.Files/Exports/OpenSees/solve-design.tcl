proc static_sway {forces dofs} {
    global along
    pattern Plain 1 1 {}
    foreach force $forces {load [incr floor] {*}[lreplace [lrepeat $dofs 0] $along-1 $along-1 $force]}
    analyze 1
    set sway [nodeDisp $floor $along]
    remove loadPattern 1
    reset
    return $sway
}

# The roof's sway under each load, then the lowest frequencies along the load. None if the building buckles.
proc solve {floors wanted} {
    global floor_forces spectra load_names p_delta levels heading
    lassign [build $floors] solver dofs modes_per_sway
    if {$p_delta} add_weight
    constraints Transformation
    numberer RCM
    # The band solver fails unless the stiffness is positive definite. One step on the tangent is linear P-delta.
    system BandSPD
    algorithm Linear
    integrator LoadControl 1
    analysis Static
    timeSeries Constant 1
    if {[analyze 1]} {
        if {$heading ne ""} return
        error "the building buckles under its weight"
    }
    set omegas {}
    set results {}
    foreach name $load_names forces $floor_forces spectrum $spectra {
        if {![llength $spectrum]} {
            lappend results [static_sway $forces $dofs]
            continue
        }
        if {![llength $omegas]} {set omegas [all_modes [expr {$modes_per_sway * ([llength $levels] - 1)}]]}
        lassign [respond $spectrum $omegas] sway shear drift
        lappend results $sway
        if {$heading eq ""} {puts stdout "Base shear, $name (N): $shear\nStorey drift, $name (m/m): $drift"}
    }
    return [concat $results [frequencies $wanted $modes_per_sway]]
}
