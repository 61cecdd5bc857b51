port module Shop.Cart exposing (Item, total)

{-| An example: {- nested -}

    example =
        1

-}

import Dict exposing (Dict)
import Json.Decode as Decode


type Status reason
    = Open
    | Held { reason | since : Int } -- | Lost
    | Paid (Maybe Int)


type Size = Small | Large


type alias Item a =
    { a | price : Int }


port save : String -> Cmd msg


total : List (Item a) -> Int
total items =
    let
        add : Item a -> Int -> Int
        add { price } sum =
            let
                next =
                    price + sum
            in
            next

        ( low, high ) =
            ( 0, 9 )

        _ =
            Debug.log "total" items
    in
    List.foldl add low items


text =
    """
inText = 1
type InText = A
"""


quote = '"'


shader =
    [glsl|
inShader = 1;
|]


short = let a = 1 in { b = a }


infix left 6 (|=) = keeper


infix value = value
