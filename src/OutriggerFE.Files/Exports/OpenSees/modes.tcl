# The lowest along the load. More modes are found until they are among them.
proc frequencies {wanted modes_per_sway} {
    set roof [expr {[llength $::levels] - 1}]
    set every [expr {$modes_per_sway * $roof}]
    set wanted [expr {min($wanted, $roof)}]
    set count [expr {$modes_per_sway * $wanted}]
    while 1 {
        # ARPACK needs several times as many masses as modes.
        set values [expr {$every > 2 * $count + 8 ? [eigen $count] : [eigen -fullGenLapack $count]}]
        set found [sways $values $wanted [expr {$count == $every}]]
        if {[llength $found]} {return [lmap value $found {expr {sqrt($value) / (2 * acos(-1))}}]}
        set count [expr {min(2 * $count, $every)}]
    }
}
