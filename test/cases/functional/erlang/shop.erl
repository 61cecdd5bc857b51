-module(shop).
-define(RATE, 0.2).
  -define(TAX(P), P * ?RATE).
-record(item, {name = "a, b" :: string(), cost = {1, 2}}).
-type cents() :: integer().
-opaque till(T) :: [T].
-callback open(atom()) -> ok.
-spec price(a) -> 1;
           (b) -> 2.
-doc """
hidden(X) -> X.
""".
price(a) when is_atom(a); true ->
    case $; of
        $. -> 1;
        _ -> #item.name
    end;
price(#item{cost = C}) -> C.
'odd name'() -> 1.0. same_line() -> ~s{no(). }.
