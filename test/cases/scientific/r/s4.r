setClass("Animal", representation(name = "character", "VIRTUAL"))
Dog <- setClass("Dog", contains = c("Animal", "Pet"), slots = c(age = "numeric", "toy"),
  prototype = list(age = 1))
methods::setClass(Class = "Cat", contains = "Animal")
setGeneric("speak", function(animal, ...) standardGeneric("speak"))
setMethod("speak", signature(animal = "Dog"), function(animal, ...) {
  sound <- "woof"
})
setMethod(f = "speak", "Cat", definition = function(animal) "meow")
setMethod(computed, "Cat", handler)
