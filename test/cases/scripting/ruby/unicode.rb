Ärger = 1
ärger = 2
名前 = 3
Ωmega, Жук = 4, 5
module Été
  class Été::Île < Été::Côte
    Été::Ǆ ||= 6
  end
end
