require 'set'
require_relative("lib/oven")
load "tasks.rb"
require "plugins/#{name}"
module Kitchen
  LIMIT = SPARE = 3
  LOW, *HIGH = 1, 2
  Cache ||= {}
  Other::FLAG = LIMIT == 3
  class << self
    def open; end
  end
  class Tools::Whisk < ::Base::Tool
    include Comparable, Mixing::Fast
    extend self
    attr_reader :speed, "size"
    attr_accessor(:owner,
                  :colour)
    attr_writer :"label"
    alias eql? ==
    alias / +
    alias $spin $turn
    alias_method :stir!, :mix
    define_method(:rest) { 0 }
    def mix(bowl ,  times = (1), # why
            *rest) end
    def fold bowl, gently:
      def inner; end
    end
    def self.make() prepend Logging end
    def Whisk::build; end
    def (Tools).all; end
    def []=(at, value) end
    def end; end
    def area() = width *
      height
    def self.unit = new
    if fast?
      private def spin; end
    end
  end
end
