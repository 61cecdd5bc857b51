-module(half).
-record(open, {a,
-define(KEPT, 1).
first(X) ->
    call(X,
second() -> ok.
