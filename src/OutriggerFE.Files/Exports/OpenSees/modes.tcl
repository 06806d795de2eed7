# The lowest along the load. More modes are found until they are among them.
proc frequencies {wanted modes_per_sway} {
    # ARPACK needs several times as many masses as modes, and the full solver a small model.
    set is_small [expr {[systemSize] <= 1500}]
    set most [expr {$is_small ? $::mode_count : max(($::mode_count + 1) / 2, $::mode_count - 9)}]
    set wanted [expr {min($wanted, [llength $::levels] - 1)}]
    set count [expr {min($modes_per_sway * $wanted, $most)}]
    while 1 {
        set is_full [expr {$is_small && $::mode_count <= 2 * $count + 8}]
        set values [expr {$is_full ? [eigen -fullGenLapack $count] : [eigen $count]}]
        set found [sways $values $wanted [expr {$count == $most}]]
        if {[llength $found]} {return [lmap value $found {expr {sqrt($value) / (2 * acos(-1))}}]}
        set count [expr {min(2 * $count, $most)}]
    }
}
