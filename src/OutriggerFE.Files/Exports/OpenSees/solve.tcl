# The roof's sway under each load, then the lowest frequencies along the load.
proc solve {floors wanted} {
    global floor_forces has_mass levels
    lassign [build $floors] solver handler modes_per_sway
    set roof [expr {[llength $levels] - 1}]
    constraints {*}$handler
    numberer RCM
    system $solver
    algorithm Linear
    integrator LoadControl 1
    analysis Static
    timeSeries Constant 1
    set results {}
    foreach forces $floor_forces {
        pattern Plain 1 1 {}
        set floor 0
        foreach force $forces {push [incr floor] $force}
        analyze 1
        lappend results [sway_of $roof]
        remove loadPattern 1
        reset
    }
    if {$has_mass} {lappend results {*}[frequencies $wanted $modes_per_sway]}
    return $results
}
