defmodule Shop.Till do
  @moduledoc """
  def hidden, do: 1
  """
  @type cents :: integer
  @callback open(door :: atom) :: :ok
  defmodule Error do
    defexception [:message]
  end

  def total([]), do: 0
  def total([head | rest]) when head > 0 do
    Enum.map(rest, fn x -> "#{x.end} #{"end"}" end)
    ~r/def no do/
  end
  defp empty?,
    do: ?"
  defguard is_cheap(p) when p < 5
  defdelegate size(list), to: List
  defmacro left <~> right, do: :end
  def unquote(name)(), do: 1
  test "adds up", %{till: t} do
  end
end
defimpl String.Chars, for: Shop.Till do
  def to_string(_), do: ""
end
