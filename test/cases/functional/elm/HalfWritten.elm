module HalfWritten exposing (

import

type Broken =

first x = (x +

second y =
    let
        z =

third = "open

annotated : Int

last = 1

type alias
