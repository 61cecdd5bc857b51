defmodule A do
  def open(x) do
    if x do
  end
  def after_it, do: 1
end
defmodule B do
end
