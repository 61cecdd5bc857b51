function unclosed(x)
    if x
        call(1,
struct Kept
    field::Int
end
after(x) = x
