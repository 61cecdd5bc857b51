struct Editor {
  func open(path: String {
    if path.isEmpty {
  }

  func close() {}
}

func later() {}
