signature SIZED = sig val size : int end
