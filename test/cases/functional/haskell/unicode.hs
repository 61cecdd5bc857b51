module Größe where

größe ∷ ∀ a. a → Int
größe _ = 1
f ∘ g = \x → f (g x)
x₁ = 'é'
data Été = Été {α ∷ Int} | ∀ b. Show b ⇒ Ωmega b
class Eq a ⇒ Ähnlich a where (≈) ∷ a → a → Bool
名前 = 1
