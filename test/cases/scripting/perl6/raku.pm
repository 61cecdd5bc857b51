# A counter.
unit class Counter;
method next { }
