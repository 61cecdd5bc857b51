classdef (Sealed) Tank < handle & matlab.mixin.Copyable
  properties
    Level = 0
  end
  methods
    function [a, b] = fill(obj, ... the tank
                           litres)
      arguments
        litres double
      end
      a = obj.Level'; b = x(end);
    end
    function set.Level(obj, v)
    end
  end
end
%{
function hidden()
%}
