class Page
  def texts
    join(<<~HEAD, <<-'end;', "#{<<TAIL}")
      def hidden
    HEAD
      class Hidden
    end;
end
TAIL
    "a #{ { b: "end #{c}" }[:b] } if" + 'it\'s do' + `ls #{"`"}`
  end

  def operators(total, list, item)
    half = total /2
    list <<item
    rest = total % 3 + total / 4
    half ? ?" : ?'
    split /do "/, %w[if [end] '], %r{\}#{1}}x, $', :"end", :/, :if
  end
=begin
  def commented
=end
  def last; end
end
__END__
def data; end
