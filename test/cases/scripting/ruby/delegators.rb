class Queue
  extend Forwardable
  def_delegator :@items, :push
  def_delegator "@items", :shift, :take
  def_instance_delegator(store(1, 2), 'peek', "look")
  def_delegator :@items, :hidden, computed
  def_delegators :@items, :size, :[]=,
                 :"a#{b}", :empty?
  def_instance_delegators self, *%i[min max], *OTHERS
  def_single_delegator :instance, :reset
  def_single_delegators :instance, :start, :stop if ready
  delegate :clear => :@items, sum: :@items, "count": :@items
  instance_delegate [
    :first, :last
  ] => :@items
  single_delegate %w[open close] => :instance

  class << self
    def_delegators :instance, :flush
  end
end

module Log
  extend SingleForwardable
  def_delegator :logger, :warn
end

class Order
  delegate :total, :tax, to: :cart, allow_nil: true
  delegate :name, to: :buyer, prefix: true
  delegate(:city,
           :zip, :prefix => :home, :to => :address)
  private delegate :token, to: Session, prefix: false
  delegate :unknown, to: :buyer, prefix: computed
  delegate(*FIELDS, to: :buyer)
  delegate :no_target

  def run(delegate)
    delegate = delegate[:key] || other(delegate, key: 1)
    delegate.each do |item| item end
  end

  def after; end
end
