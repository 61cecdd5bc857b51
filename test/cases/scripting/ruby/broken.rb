module Shop
  class Cart
    def add(item,
      if item
    end

    def total
      items.each do |item|
    end

    def clear
      end
    end
  end

  class Till
    def open
      puts 'never closed
    end
    def shut; end
  end
end
