package shop.money {
  import flash.events.*
  public class Till extends Sprite implements IOpen, IShut {
    public static const RATE:Number = 0.2
    public var sum:int, fee:int;
    private var secret:RegExp = /function no\(/;
    public function get total():int { var local:int; return sum }
    override protected function open(door:String = "}"):void { function inner():void {} }
  }
}
function helper():void {}
