class Queue
  def drain
    return if empty?
    while ready?(1,
                 2
                ) do step end
    for item in items do item.end end
    until done?; items.each do |x| x.class end end
    begin step end while more?
    kind = if a then 1 else case b when 1 then 2 end end
    call if: 1, class: 2, do: -> do 3 end
    step \
      unless stopped?
  end

  def size = items
    .size
  undef if
  Entry = Struct.new(:key) do
    def to_s; end
  end
end
def outside; end
