import Foundation
import struct Darwin.size_t

public let origin = 0, unit: Double = 1
var (width, height) = (1, 2)
let table = Dictionary<String, Int>(), raw = #"say "{" \(not) code"#
let text = "a \(call("}")) b", pattern = /[{(]/

guard let first = items.first,
  let second = items.last else { exit(1) }

@available(iOS 15, *)
public final class Circle<T>: Shape, @unchecked Sendable where T: Equatable {
  public private(set) var radius: Double = 1 {
    didSet { let hidden = oldValue }
  }
  class var shared: Circle { Circle() }
  required init?(radius: Double) {}
  deinit {}
  subscript(index: Int) -> T { fatalError() }
  static func ==<U>(a: Circle, b: U) -> Bool { true }
  #if DEBUG
  private func `default`() async throws -> [String: Int] {
    """
    } \(1)
    """
  }
  #endif
}

protocol Shape: AnyObject {
  associatedtype Unit: Numeric
  var area: Double { get }
  mutating func scale(by factor: Double)
}

indirect enum Tree {
  case leaf, node(left: Tree, right: Tree)
  case empty
}

extension Swift.Array: Shape where Element == Int {
  typealias Unit = Int
}

actor Counter { var count = 0 }
infix operator <>: AdditionPrecedence
@freestanding(expression) macro stringify<T>(_ value: T) -> String = #externalMacro(module: "M", type: "S")
