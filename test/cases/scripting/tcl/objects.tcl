oo::class create Kettle {
    superclass Vessel Appliance
    variable level
    constructor {litres} { set level $litres }
    destructor { my drain }
    method fill {litres {rate 1}} {
        incr level $litres
    }
    method Drain -private {} {}
    forward top my fill 1
    self method catalogue {} {}
    private {
        method descale {} {}
    }
    if {$debug} {
        method dump {} {}
    }
}
oo::define Kettle method boil {} {}
oo::define Kettle {
    classmethod count {} {}
}
oo::class create Bare
class create NotImported {}
namespace eval shop {
    namespace import ::oo::*
    abstract create Till { method open {} {} }
}
