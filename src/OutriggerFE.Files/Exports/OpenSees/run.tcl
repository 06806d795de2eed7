proc report {floors} {
    global table load_names clearances
    if {$table ne ""} {
        set row {}
        foreach floor $floors clearance $clearances {if {$clearance} {lappend row $floor}}
        puts $table [join [concat $row [solve $floors 1]] ,]
        return
    }
    set results [solve $floors 3]
    foreach name $load_names {
        set results [lassign $results sway]
        puts stdout "Roof drift, $name (m): $sway"
    }
    foreach frequency $results {puts stdout "Frequency [incr mode] (Hz): $frequency"}
}

# Every way to place the remaining outriggers, the free ones in order from the base up.
proc place {floors last_free} {
    global stations clearances
    set next [llength $floors]
    if {$next == [llength $stations]} {return [report $floors]}
    set clearance [lindex $clearances $next]
    foreach floor [lindex $stations $next] {
        if {!$clearance} {
            place [concat $floors $floor] $last_free
        } elseif {$floor >= $last_free + $clearance} {
            place [concat $floors $floor] $floor
        }
    }
}

set table ""
if {$heading ne ""} {
    set table [open opensees-sweep.csv w]
    fconfigure $table -encoding utf-8
    puts $table $heading
}
if {[llength $sample]} {foreach floors $sample {report $floors}} else {place {} 0}
if {$table ne ""} {close $table}
