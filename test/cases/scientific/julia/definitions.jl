module Shapes
const SIDES::Int = 4
const low, high = 0, 9
abstract type Shape{T} <: Any end
primitive type Bits 8 end
"A box. function hidden() end"
Base.@kwdef mutable struct Box{T<:Real} <: Shape{T}
    "its width"
    width::T = one(T)
    label
    const id::Base.UUID
    Box{T}(w) where {T} = new(w)
end
function area(box::Box, # first
              scale = 1)::Float64 where T <: Real
    half(x) = x[end] / 2
    map(1:2) do i
        if i > 1; :end else box' end
    end
end
function Base.show(io, box::Box) end
Base.:(==)(a::Box, b::Box) = true
+(a::Box, b::Box) = a
(-)(a::Box) = a
function grow! end
@inline shrink!(box)=-1
area(box) == 1
size.(boxes) .= 2
macro twice(body)
    quote template(x) = $body end
end
#= #= nested =# gone(x) = 1 =#
text = "$(join(["end", ")"])) end" * '"' * raw"$("
last(x) = [i for i in x if i > 0]
end
