scale <- function(x) x
