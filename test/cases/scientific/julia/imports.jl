using Dates
using Printf: @printf, format
import Logging
import Base.show, Random.seed!, Sockets
import Base: +, (==),
    length as len
using ..Parent.Child, .Sibling
import Outer.Inner.name
import LinearAlgebra as LA
