RSpec.describe Shop::Cart, type: :model do
  context "when empty" do |example|
    describe('#total') do
      def helper; end
    end
  end
  context = other do
  end
  describe "no block"
end
